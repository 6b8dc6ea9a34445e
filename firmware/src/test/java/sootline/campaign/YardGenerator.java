package sootline.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sootline.smoke.Channels;

/**
 * A vehicle's six accelerations, with or without a speed signal, and well to one side of its limit.
 */
final class YardGenerator {
  /** How the fifth acceleration, which counts, is driven. */
  static final class Foot {
    double topShare = 1;
    double slowness = 1;
    double holdS = Double.NaN;
    double idleS = Double.NaN;
    double smoke = 1;
    boolean everyTime;
    boolean needsSpeed;
    int count = 6;
  }

  private static final double STEP_S = 0.01;

  private final Order order;
  private final Dice dice;
  private final boolean snap;
  private final List<Specimen.Mode> modes = new ArrayList<>();
  private final List<Specimen.Smoky> smoky = new ArrayList<>();

  YardGenerator(Order order) {
    this.order = order;
    dice = order.dice;
    snap = order.regime == Regime.SNAP;
  }

  Specimen generate() {
    double idleRpm = dice.between(600, 850);
    double topRpm = idleRpm * dice.between(3.1, snap ? 3.4 : 5.5);
    double riseS = dice.between(0.8, 2);
    double puffS = dice.between(0.25, 0.6);
    Profile speed = new Profile(idleRpm);
    List<Double> starts = new ArrayList<>();
    double[] shape = new double[30_000];
    Arrays.fill(shape, dice.between(0.02, 0.05));
    double time = dice.between(6, 15);
    for (int number = 1; number <= order.foot.count; number++) {
      Foot foot = number == 5 || order.foot.everyTime ? order.foot : new Foot();
      time += Double.isNaN(foot.idleS) ? dice.between(7, 14) : foot.idleS;
      double rampS = riseS * foot.slowness * dice.between(0.92, 1.08);
      double holdS = Double.isNaN(foot.holdS) ? dice.between(1.5, 3) : foot.holdS;
      double fallS = dice.between(1.5, 3);
      speed
          .move(time, rampS, idleRpm + foot.topShare * (topRpm - idleRpm))
          .move(time + rampS + holdS, fallS, idleRpm);
      double height =
          foot.smoke * (number > 3 ? 1 : 1.45 - 0.13 * number) * dice.between(0.98, 1.02);
      for (int i = 0; i < (rampS + holdS) / STEP_S; i++) {
        double x = i * STEP_S / puffS;
        shape[(int) (time / STEP_S) + i] +=
            height * (0.85 * x * Math.exp(1 - x) + 0.15 * Math.min(1, x));
      }
      Stretch mode = Stretch.lasting(time, rampS + holdS);
      modes.add(new Specimen.Mode("acceleration", number - 1, mode));
      if (number > 3 && order.failing) {
        smoky.add(new Specimen.Smoky(Stretch.lasting(time, 4 * puffS), mode));
      }
      starts.add(Recording.round(time + dice.between(-0.6, 0), 0.1));
      time += rampS + holdS + fallS;
    }
    Recording trace = new Recording(order.periodS(), time + 8);
    SheetText sheet = new SheetText(order.regime);
    double pathM = dice.either(0.43, dice.between(0.1, 0.15));
    double limitPerM = enterEngine(sheet);
    measure(
        trace,
        sheet,
        shape,
        pathM,
        limitPerM * (order.failing ? dice.between(1.3, 1.6) : dice.between(0.4, 0.75)));
    boolean cued = !order.foot.needsSpeed && dice.chance(0.4);
    trace.record(Channels.SPEED, 1, at -> cued ? Double.NaN : speed.at(at) + dice.gaussian(4));
    if (cued) {
      sheet.put("accelerations.start_s", starts);
    }
    return new Specimen(
        order, trace, sheet, modes, smoky, 0, -100 * Math.expm1(-limitPerM * pathM));
  }

  /** Gives the limit as an absorption coefficient. */
  private double enterEngine(SheetText sheet) {
    if (!snap) {
      double plate = Recording.round(dice.between(0.7, 2), 0.01);
      sheet.put("engine.plate_k_per_m", plate);
      return plate;
    }
    boolean older = dice.chance(0.5);
    sheet.put("jurisdiction", "california").put("engine.rated_power_hp", 400);
    sheet.put("engine.model_year", older ? 1994 : 2002);
    return -Math.log(older ? 0.7 : 0.8) / 0.127;
  }

  /** The best mean over the rule's response time stands in for its filter. */
  private void measure(
      Recording trace, SheetText sheet, double[] shape, double pathM, double wantedPerM) {
    double memory = Math.exp(-STEP_S / dice.between(0.03, 0.15));
    for (int i = 1; i < shape.length; i++) {
      shape[i] += (shape[i - 1] - shape[i]) * memory;
    }
    int width = (int) ((snap ? 0.65 : 1.3) / STEP_S);
    int from = (int) (modes.get(3).time().from() / STEP_S);
    double best =
        IntStream.range(from, from + 150)
            .mapToDouble(i -> Arrays.stream(shape, i, i + width).average().orElseThrow())
            .max()
            .orElseThrow();
    double depth = pathM * wantedPerM * (order.foot.everyTime ? order.foot.smoke : 1) / best;
    double sigma = dice.between(0.07, 0.25);
    trace.record(
        Channels.OPACITY,
        dice.either(0.01, 0.1),
        at ->
            Math.min(
                100,
                -100 * Math.expm1(-depth * shape[(int) (at / STEP_S)]) + dice.gaussian(sigma)));
    Opacimeter.enterChecks(order, sheet.addMeter(), pathM, dice.between(-0.1, 0.4));
  }
}
