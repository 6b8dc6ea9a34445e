package sootline.calc;

import java.util.ArrayList;
import java.util.List;
import sootline.procedure.nte.LugCurve;
import sootline.procedure.nte.Point;

/** The ramped-modal cycle of 40 CFR 86.1362, as its 2014 text gives it. */
public final class RampedModal {
  private static final int RAMP_S = 20;

  /** How far each speed lies from nlo towards nhi. */
  private enum Speed {
    IDLE(Double.NaN),
    A(0.25),
    B(0.5),
    C(0.75);

    final double share;

    Speed(double share) {
      this.share = share;
    }
  }

  private record Mode(int seconds, Speed speed, int torquePct) {
    String name() {
      return speed == Speed.IDLE ? "idle" : speed.name() + torquePct;
    }

    Point point(LugCurve curve, double idleRpm) {
      double rpm = speed == Speed.IDLE ? idleRpm : curve.speedAt(speed.share);
      return new Point(rpm, curve.at(rpm).torqueNm() * torquePct / 100);
    }
  }

  private static final List<Mode> MODES =
      List.of(
          new Mode(170, Speed.IDLE, 0),
          new Mode(173, Speed.A, 100),
          new Mode(219, Speed.B, 50),
          new Mode(217, Speed.B, 75),
          new Mode(103, Speed.A, 50),
          new Mode(100, Speed.A, 75),
          new Mode(103, Speed.A, 25),
          new Mode(194, Speed.B, 100),
          new Mode(218, Speed.B, 25),
          new Mode(171, Speed.C, 100),
          new Mode(102, Speed.C, 25),
          new Mode(100, Speed.C, 75),
          new Mode(102, Speed.C, 50),
          new Mode(168, Speed.IDLE, 0));

  /** The command at the end of one second. {@code mode} reads A100, idle or ramp. */
  public record Step(int timeS, String mode, Point point) {}

  private RampedModal() {}

  /** Seconds 1 to 2,400. A ramp is linear in speed and in torque. */
  public static List<Step> of(LugCurve curve, double idleRpm) {
    List<Step> steps = new ArrayList<>();
    for (Mode mode : MODES) {
      Point to = mode.point(curve, idleRpm);
      if (!steps.isEmpty()) {
        ramp(steps, steps.get(steps.size() - 1).point, to);
      }
      for (int second = 0; second < mode.seconds; second++) {
        steps.add(new Step(steps.size() + 1, mode.name(), to));
      }
    }
    return steps;
  }

  private static void ramp(List<Step> steps, Point from, Point to) {
    for (int second = 1; second <= RAMP_S; second++) {
      Point point =
          new Point(
              from.rpm() + (to.rpm() - from.rpm()) * second / RAMP_S,
              from.torqueNm() + (to.torqueNm() - from.torqueNm()) * second / RAMP_S);
      steps.add(new Step(steps.size() + 1, "ramp", point));
    }
  }
}
