package sootline.procedure.field;

import java.util.List;
import java.util.stream.Stream;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.rule.Limit;

/** The snap-acceleration test of a heavy diesel vehicle. */
public final class SnapTest extends FieldTest {
  static final Limit USUAL_LIMIT = Limit.opacity("snap", "Snap opacity", 40);

  static final Key<Jurisdiction> JURISDICTION =
      Key.choice(Group.SHEET, "jurisdiction", "Jurisdiction", Jurisdiction.EPA)
          .required(
              "give epa, california, new-york or nevada, or a limit of your own as limits.snap");
  static final Key<Double> MODEL_YEAR =
      Key.whole(Group.ENGINE, "model_year", "Engine's model year", 1900, 2100)
          .example(2004)
          .required("give the engine's, from its label, since the limit follows from it");
  static final Key<Double> POWER =
      Key.figure(Group.ENGINE, "rated_power", "Rated power", Measure.HP, 1, 10_000)
          .typedIn(Measure.HP, Measure.KW)
          .example(350)
          .required("give it from the engine's label, since the standard path follows from it");
  static final Key<Double> RETROFIT =
      Key.whole(Group.ENGINE, "retrofit_level", "Level of a retrofit filter", 1, 3)
          .example(3)
          .help("in California");

  @Override
  public String name() {
    return "snap";
  }

  @Override
  public String title() {
    return "Snap-acceleration smoke test";
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  List<Key<?>> engineKeys() {
    return List.of(MODEL_YEAR, POWER, RETROFIT);
  }

  @Override
  List<Key<?>> settings() {
    return List.of(JURISDICTION, Corrections.LIGHT);
  }

  @Override
  List<Key<?>> otherKeys() {
    return Stream.concat(Corrections.AIR_KEYS.stream(), Limit.keysOf(List.of(USUAL_LIMIT)).stream())
        .toList();
  }

  @Override
  Method method(Entries sheet) {
    return SnapMethod.of(sheet);
  }
}
