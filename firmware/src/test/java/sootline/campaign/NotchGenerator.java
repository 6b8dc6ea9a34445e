package sootline.campaign;

import java.util.ArrayList;
import java.util.List;
import sootline.campaign.Order.Trait;
import sootline.campaign.Specimen.Mode;
import sootline.campaign.Specimen.Smoky;
import sootline.smoke.Channels;
import sootline.smoke.Notch;

/** Generates a locomotive's test of 92.131 or 1033.525. */
final class NotchGenerator {
  /** Notches 1 to 8 of the ramped-modal cycles, 1033.520(g). */
  private static final int[] LINE_HAUL_S = {520, 520, 416, 352, 304, 144, 111, 600};

  private static final int[] SWITCH_S = {868, 861, 406, 252, 252, 1080, 144, 576};

  record Step(Notch notch, double seconds) {}

  private enum Figure {
    PEAK_3S,
    PEAK_30S,
    STEADY_STATE
  }

  private final Order order;
  private final Dice dice;
  private final SheetText sheet;
  private final int tier;
  private final List<Mode> modes = new ArrayList<>();
  private final Profile notch;
  private final List<Step> steps;

  NotchGenerator(Order order) {
    this.order = order;
    dice = order.dice;
    tier = dice.below(5);
    sheet = new SheetText(order.regime).put("engine.tier", tier);
    steps = plan();
    order.stepsChange.accept(steps);
    notch = new Profile(steps.get(0).notch.code());
  }

  private List<Step> plan() {
    boolean ramped =
        order.has(Trait.RAMPED_MODAL)
            || (order.regime == Regime.LOCOMOTIVE_1033
                && !order.has(Trait.DISCRETE_MODES)
                && dice.chance(0.2));
    boolean lowIdle = dice.chance(0.4);
    boolean brake = order.has(Trait.SMOKE_IN_DYNAMIC_BRAKE) || dice.chance(0.4);
    boolean lineHaul = brake || dice.chance(0.5);
    sheet.put("engine.low_idle", lowIdle).put("engine.dynamic_brake", brake);
    if (ramped) {
      sheet.put("locomotive.ramped_modal", true);
      order.rateHz = Math.min(order.rateHz, 10);
    }
    List<Step> plan = new ArrayList<>();
    for (Notch each : Notch.values()) {
      if ((each == Notch.LOW_IDLE && !lowIdle) || (each == Notch.DYNAMIC_BRAKE && !brake)) {
        continue;
      }
      // In a ramped-modal cycle, normal idle stands in for a position that is not fitted.
      double rampedS =
          switch (each) {
            case LOW_IDLE -> 600;
            case IDLE -> (lowIdle ? 600 : 1200) + (lineHaul && !brake ? 1000 : 0);
            case DYNAMIC_BRAKE -> 1000;
            default -> (lineHaul ? LINE_HAUL_S : SWITCH_S)[each.code() - 1];
          };
      double discreteS = each == Notch.N8 ? dice.between(250, 330) : dice.between(184, 260);
      plan.add(new Step(each, ramped ? rampedS + dice.between(0, 2) : discreteS));
    }
    return plan;
  }

  Specimen generate() {
    double now = 0;
    for (Step step : steps) {
      notch.move(now, 0, step.notch.code());
      modes.add(new Mode(step.notch.word(), order.cycle, Stretch.lasting(now, step.seconds)));
      now += step.seconds;
    }
    notch.move(now, 0, Notch.IDLE.code());
    double seconds = now + dice.either(0, dice.between(5, 40));
    List<Plume> plumes = new ArrayList<>();
    for (int stacks = dice.chance(0.25) ? 2 : 1; stacks > 0; stacks--) {
      plumes.add(plume(seconds));
    }
    Plume.makePass(
        plumes, dice, () -> plumes.stream().mapToDouble(this::worstShare).max().orElseThrow());
    int meter = dice.below(plumes.size());
    List<Smoky> smoky = order.failing ? List.of(fail(plumes.get(meter))) : List.of();
    Recording trace = new Recording(order.periodS(), seconds);
    Opacimeter.measure(order, plumes, trace, sheet);
    trace.record(Channels.NOTCH, 1, notch::at);
    return new Specimen(
        order, trace, sheet, modes, smoky, meter, plumes.get(meter).asRead(steadyLimitPct()));
  }

  /** Smoke that has its own level in each notch, and puffs at each change. */
  private Plume plume(double seconds) {
    Profile level = new Profile(0.2);
    for (int i = 0; i < steps.size(); i++) {
      double load = Math.max(0, steps.get(i).notch.code()) / 8.0;
      level.move(
          modes.get(i).time().from(),
          dice.between(3, 10),
          (0.2 + 0.8 * load) * dice.between(0.75, 1.2));
    }
    level.move(modes.get(modes.size() - 1).time().to(), 4, 0.2);
    double pathM = Recording.round(dice.between(0.3, 1.2), 0.01);
    Plume plume = new Plume(order, seconds, pathM, 1, level::at);
    for (Mode mode : modes.subList(1, modes.size())) {
      plume.puff(mode.time().from(), dice.between(0.2, 1.6), dice.between(1, 4));
    }
    return plume;
  }

  private Smoky fail(Plume plume) {
    boolean late = order.has(Trait.SMOKE_LATE_IN_NOTCH_8);
    boolean sharp = order.has(Trait.SHARP_PUFF);
    Figure figure =
        sharp
            ? Figure.PEAK_3S
            : dice.oneOf(
                late ? List.of(Figure.PEAK_3S, Figure.PEAK_30S) : List.of(Figure.values()));
    Stretch mode = smokyMode();
    Stretch room = new Stretch(mode.from() + (late ? 190 : 3), mode.to() - 5);
    Stretch smoke =
        switch (figure) {
          case PEAK_3S -> room.part(dice, sharp ? 2.2 : dice.between(4.5, 9));
          case PEAK_30S -> room.part(dice, dice.between(30, 50));
          case STEADY_STATE ->
              new Stretch(
                  dice.between(mode.from() + 3, steadyPart(mode).from()), steadyPart(mode).to());
        };
    plume.exceed(smoke);
    Stretch near = new Stretch(smoke.from() - 0.01, smoke.to() + 2);
    Plume.makeFail(
        List.of(plume),
        dice,
        () -> share(figure, plume, figure == Figure.STEADY_STATE ? mode : near));
    return new Smoky(smoke, mode);
  }

  private Stretch smokyMode() {
    List<Mode> choices = modes.stream().filter(mode -> mode.time().seconds() > 100).toList();
    if (order.has(Trait.SMOKE_IN_DYNAMIC_BRAKE) || order.has(Trait.SMOKE_LATE_IN_NOTCH_8)) {
      Notch wanted = order.has(Trait.SMOKE_IN_DYNAMIC_BRAKE) ? Notch.DYNAMIC_BRAKE : Notch.N8;
      choices = choices.stream().filter(mode -> mode.name().equals(wanted.word())).toList();
    }
    return dice.oneOf(choices).time();
  }

  /** Peaks are sought across notch changes, which bounds those within one mode too. */
  private double worstShare(Plume plume) {
    Stretch test = new Stretch(0, modes.get(modes.size() - 1).time().to());
    double worst =
        Math.max(share(Figure.PEAK_3S, plume, test), share(Figure.PEAK_30S, plume, test));
    for (Mode mode : modes) {
      worst = Math.max(worst, share(Figure.STEADY_STATE, plume, mode.time()));
    }
    return worst;
  }

  private double share(Figure figure, Plume plume, Stretch when) {
    return switch (figure) {
      case PEAK_3S -> plume.highest(when, 3) / 50;
      case PEAK_30S -> plume.highest(when, 30) / 40;
      case STEADY_STATE -> plume.highest(steadyPart(when).widened(0.01), 60) / steadyLimitPct();
    };
  }

  /** From 120 to 180 s, or the last 60 s of a shorter mode. */
  private static Stretch steadyPart(Stretch mode) {
    return Stretch.lasting(Math.min(mode.from() + 120, mode.to() - 60), 60);
  }

  private double steadyLimitPct() {
    return Math.max(20, 30 - 5 * tier);
  }
}
