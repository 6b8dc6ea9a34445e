package sootline.procedure.locomotive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sootline.procedure.Columns;
import sootline.procedure.Fold;
import sootline.procedure.Plan;
import sootline.procedure.Present;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;
import sootline.procedure.witness.Load;
import sootline.smoke.Channels;

/** A locomotive sheet. */
record LocomotivePlan(
    LocomotiveRules rules,
    Throttle throttle,
    SteadyMethod method,
    List<Limit> limits,
    List<double[]> undone)
    implements Plan {
  static final double STANDARD_PATH_M = 1;

  /** The third minute of a mode is its steady state; 1033.515(c)(4) asks the same 3 minutes. */
  static final double MODE_S = 180;

  static final Group GROUP = Group.SHEET.table("locomotive", "Test", "Locomotive rules");
  static final Key<Boolean> LATER_CONFIRMED =
      Key.confirmation(
          GROUP,
          "later_running_confirmed",
          "Running after the test confirmed",
          "what follows full power was no part of the test");
  static final Key<Boolean> SPIKE_CONFIRMED =
      Key.confirmation(
          GROUP,
          "highest_reading_confirmed",
          "Highest reading confirmed",
          "the highest reading was smoke, and no glitch");

  private static final Pattern TIER_WORDS = Pattern.compile("(?i)(?:tier ?)?([0-4])(?:\\+|\\.0)?");
  private static final String TIER_CURE = "give 0 to 4, which sets the steady-state limit";
  private static final Key<String> TIER =
      Key.text(Group.ENGINE, "tier", "Tier", "")
          .example(2)
          .help("0 to 4; sets the steady-state limit")
          .required(TIER_CURE);

  static List<Key<?>> keys(LocomotiveRules rules) {
    List<Key<?>> keys = new ArrayList<>(List.of(TIER));
    keys.add(
        Key.figure(Group.ENGINE, "rated_power", "Rated power", Measure.HP, 1, 1e5)
            .typedIn(Measure.HP, Measure.KW)
            .example(4400));
    keys.addAll(Throttle.KEYS);
    keys.addAll(Limit.keysOf(standards(steadyStateLimit("2"))));
    keys.addAll(
        List.of(
            rules.variant().key(GROUP), LATER_CONFIRMED, SPIKE_CONFIRMED, UndonePresses.STRETCHES));
    return keys;
  }

  static LocomotivePlan of(LocomotiveRules rules, Entries sheet) {
    boolean ownLimit = sheet.has(Figure.STEADY_STATE.limit(0).limitKey());
    String tier = ownLimit && !sheet.has(TIER) ? "" : sheet.get(TIER).strip();
    double steadyPct = steadyStateLimit(tier);
    if (Double.isNaN(steadyPct) && !(ownLimit && tier.isEmpty())) {
      throw sheet.error(TIER, "is \"" + tier + "\"; " + TIER_CURE);
    }
    return new LocomotivePlan(
        rules,
        Throttle.of(sheet),
        sheet.get(rules.variant().key(GROUP)) ? rules.variant() : SteadyMethod.DIGITAL,
        standards(steadyPct).stream().map(limit -> limit.asSetIn(sheet)).toList(),
        sheet.get(UndonePresses.STRETCHES));
  }

  private static List<Limit> standards(double steadyPct) {
    return List.of(
        Figure.PEAK_3S.limit(50), Figure.PEAK_30S.limit(40), Figure.STEADY_STATE.limit(steadyPct));
  }

  /** NaN for words that name no tier. */
  private static double steadyStateLimit(String tier) {
    Matcher number = TIER_WORDS.matcher(tier);
    return !number.matches()
        ? Double.NaN
        : switch (number.group(1)) {
          case "0" -> 30;
          case "1" -> 25;
          default -> 20;
        };
  }

  @Override
  public double standardPathM() {
    return STANDARD_PATH_M;
  }

  @Override
  public Load load() {
    return new Load(Channels.NOTCH, Throttle.FINEST_STEP, Throttle.FINEST_STEP);
  }

  @Override
  public Map<String, Double> notches() {
    return throttle.positions().stream().collect(Collectors.toMap(Position::name, Position::code));
  }

  /** Only the unit says which presses of a live test were undone. */
  @Override
  public Map<Key<?>, Object> filledIn(Present present) {
    return Map.of(UndonePresses.STRETCHES, List.of());
  }

  @Override
  public Fold begin(List<SheetMeter> meters, Columns columns) {
    return new LocomotiveFold(this, meters, columns);
  }

  Limit limit(Figure figure) {
    return limits.stream()
        .filter(limit -> limit.name().equals(figure.word()))
        .findFirst()
        .orElseThrow();
  }

  Value valueOf(Window window) {
    return limit(window.figure()).at(window.normalisedPct());
  }

  Rule sequence() {
    boolean fixed = rules.ordering() == LocomotiveRules.Ordering.FIXED;
    return Rule.that(
        "mode.sequence",
        "Modes",
        fixed ? "each one present, in order" : "each one present",
        fixed ? "40 CFR 1033.515(c)(6)" : rules.analysis());
  }

  Rule duration(Position position) {
    boolean ramped = method == SteadyMethod.RAMPED_MODAL;
    double leastS =
        ramped && throttle.hasNotches()
            ? Math.min(MODE_S, RampedCycle.shortestS(position))
            : MODE_S;
    return duration(leastS, ramped ? RampedCycle.PARAGRAPH : rules.analysis());
  }

  static Rule duration(double leastS, String paragraph) {
    return Rule.atLeast("mode.duration", "Mode duration", leastS, "s", paragraph);
  }

  /** One reading may be lost at 1 Hz. {@link WorstCase} asks what a shorter gap could hide. */
  Rule gap() {
    return Rule.atMost("trace.gap", "Longest gap between readings", 2.5, "s", Rule.OURS);
  }
}
