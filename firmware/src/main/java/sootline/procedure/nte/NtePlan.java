package sootline.procedure.nte;

import java.util.List;
import java.util.stream.Stream;
import sootline.procedure.Columns;
import sootline.procedure.Fold;
import sootline.procedure.Plan;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Limit;
import sootline.procedure.witness.Load;
import sootline.smoke.Channels;
import sootline.smoke.Units;

/**
 * A not-to-exceed sheet, with the limits of 86.007-11(b)(1)(iv).
 *
 * @param steadyTest whether the sheet marks the test as steady-state
 * @param ratedKw NaN if the sheet gives none
 */
record NtePlan(
    Zone zone,
    double ratedKw,
    boolean steadyTest,
    Exclusions exclusions,
    RegenerationRules regeneration,
    Replicates replicates,
    Limit transientLimit,
    Limit steadyLimit,
    Limit fsnLimit)
    implements Plan {
  /** 86.1372(a)(1). */
  static final double STANDARD_PATH_M = 5 * Units.M_PER_INCH;

  static final Limit TRANSIENT = Limit.opacity("transient", "Transient (30 s)", 4);
  static final Limit STEADY = Limit.opacity("steady_state", "Steady state (10 s)", 4);
  static final Limit FSN = Limit.of("fsn", "Filter smoke number", "FSN", 1, 1);
  static final List<Limit> STANDARDS = List.of(TRANSIENT, STEADY, FSN);

  private static final Key<Double> RATED_POWER =
      Key.figure(Group.ENGINE, "rated_power", "Rated power", Measure.KW, 0.07, 1e5)
          .typedIn(Measure.HP, Measure.KW)
          .example(350)
          .help("checks the lug curve's unit");
  private static final Key<Boolean> STEADY_TEST =
      Key.flag(Zone.GROUP, "steady_state", "Steady-state test")
          .help("the 10 s mean is then judged too, and other kinds of meter serve");
  static final List<Key<?>> KEYS =
      Stream.concat(Stream.of(RATED_POWER, STEADY_TEST), Limit.keysOf(STANDARDS).stream()).toList();

  static NtePlan of(Entries sheet) {
    boolean steadyTest = sheet.get(STEADY_TEST);
    Limit steady = STEADY.asSetIn(sheet);
    return new NtePlan(
        Zone.of(sheet),
        sheet.get(RATED_POWER),
        steadyTest,
        Exclusions.of(sheet),
        RegenerationRules.of(sheet),
        Replicates.of(sheet),
        TRANSIENT.asSetIn(sheet),
        steadyTest ? steady : steady.shownOnly(),
        FSN.asSetIn(sheet));
  }

  @Override
  public double standardPathM() {
    return STANDARD_PATH_M;
  }

  @Override
  public Load load() {
    return new Load(Channels.TORQUE, zone.minTorqueNm(), zone.minTorqueNm());
  }

  @Override
  public boolean takesAnyMeter() {
    return steadyTest;
  }

  @Override
  public List<String> cautions(Columns columns) {
    return exclusions.judge(columns).filter(Criterion::unmet).map(Criterion::message).stream()
        .toList();
  }

  @Override
  public Fold begin(List<SheetMeter> meters, Columns columns) {
    return new NteFold(this, meters, columns);
  }
}
