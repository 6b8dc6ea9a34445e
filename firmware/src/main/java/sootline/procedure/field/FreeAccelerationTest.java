package sootline.procedure.field;

import java.util.List;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.rule.Limit;

/** The free-acceleration test of a roadworthiness inspection. */
public final class FreeAccelerationTest extends FieldTest {
  static final Limit USUAL_LIMIT = Limit.of("k", "Absorption coefficient", Limit.PER_M, 1.5, 2);

  private static final Measure PER_M = Measure.of("_per_m", Limit.PER_M);
  private static final Group OPTIONS =
      Group.SHEET
          .table("free_acceleration", "Options", "What the state decides")
          .helped("The directive leaves these to each state");

  /** The limits of the directive, for an engine whose plate has none. */
  enum EngineClass {
    NATURALLY_ASPIRATED(2.5, "a naturally aspirated engine"),
    TURBOCHARGED(3.0, "a turbocharged engine"),
    EURO_4(1.5, "Euro 4 and 5"),
    EURO_6(0.7, "Euro 6");

    final double limitPerM;
    final String words;

    EngineClass(double limitPerM, String words) {
      this.limitPerM = limitPerM;
      this.words = words;
    }
  }

  /** Which accelerations count. */
  enum Counting {
    INSPECTION,
    TYPE_APPROVAL
  }

  static final Key<Double> PLATE =
      Key.figure(Group.ENGINE, "plate_k", "k on the maker's plate", PER_M, 0.01, 10)
          .example(0.8)
          .help("the limit, where the vehicle has one")
          .prominent();
  static final Key<EngineClass> CLASS =
      Key.choice(Group.ENGINE, "class", "Class", EngineClass.EURO_4)
          .required(
              "give naturally-aspirated, turbocharged, euro-4 or euro-6; or engine.plate_k_per_m; or a limit of your own as limits.k")
          .help("gives the limit where the plate has none; euro-4 covers Euro 5 too");
  static final Key<Boolean> HEAVY =
      Key.flag(Group.ENGINE, "heavy_duty", "Heavy-duty engine")
          .help("it must rest 10 s before each acceleration");

  static final Key<Counting> COUNTING =
      Key.choice(OPTIONS, "method", "Method", Counting.INSPECTION);
  static final Key<Double> OUTLIER =
      Key.figure(
              OPTIONS, "outlier", "Leave out a peak further from the median than", PER_M, 0.05, 10)
          .example(0.5);
  static final Key<Double> MOST =
      Key.whole(OPTIONS, "most_accelerations", "Most accelerations", 6, FieldFold.MOST_KEPT)
          .example(9);
  static final Key<Double> EARLY_PASS =
      Key.figure(
              OPTIONS, "early_pass", "Pass early under this share of the limit", Measure.PCT, 1, 90)
          .example(50);
  static final Key<Double> EARLY_FAIL =
      Key.figure(
              OPTIONS,
              "early_fail",
              "Fail early over this share of the limit",
              Measure.PCT,
              110,
              1000)
          .example(200);

  @Override
  public String name() {
    return "free-acceleration";
  }

  @Override
  public String title() {
    return "Free-acceleration smoke test";
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  List<Key<?>> engineKeys() {
    return List.of(PLATE, CLASS, HEAVY);
  }

  @Override
  List<Key<?>> settings() {
    return List.of(COUNTING, OUTLIER, MOST, EARLY_PASS, EARLY_FAIL);
  }

  @Override
  List<Key<?>> otherKeys() {
    return Limit.keysOf(List.of(USUAL_LIMIT));
  }

  @Override
  Method method(Entries sheet) {
    return FreeMethod.of(sheet);
  }
}
