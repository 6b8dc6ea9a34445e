package sootline.procedure.nte;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;

/** The other tests of a set of replicates. The result is the mean of the valid ones: 86.1372(d). */
public record Replicates(List<Test> others) {
  public static final List<Limit> VALUES = NtePlan.STANDARDS;

  private static final int MOST = 100;
  private static final Group GROUP =
      Group.SHEET
          .table("replicate", "", "")
          .repeated()
          .ofTheDay()
          .helped(
              "One for each other test of a set of replicates, with its unrounded values: at least three");
  private static final Key<String> NAME = Key.text(GROUP, "test", "Test number", "T-103");
  private static final Key<Boolean> VALID = Key.flag(GROUP, "valid", "Valid").byDefault(true);
  static final List<Key<?>> KEYS =
      Stream.<Key<?>>concat(Stream.of(NAME, VALID), VALUES.stream().map(Replicates::keyOf))
          .toList();

  private static final int NEEDED = 3;
  private static final Rule COUNT =
      Rule.atLeast("nte.replicates", "Additional tests", NEEDED, "", "40 CFR 86.1372(d)");

  /** One test, with its unrounded values by name. */
  public record Test(String name, boolean valid, Map<String, Double> values) {}

  static Replicates of(Entries sheet) {
    List<Test> tests = new ArrayList<>();
    for (Entries table : sheet.each(GROUP, MOST)) {
      Map<String, Double> values = new LinkedHashMap<>();
      VALUES.stream()
          .filter(each -> table.has(keyOf(each)))
          .forEach(each -> values.put(each.name(), table.get(keyOf(each))));
      String name = table.get(NAME);
      tests.add(
          new Test(
              name.isEmpty() ? "replicate " + (tests.size() + 1) : name, table.get(VALID), values));
    }
    return new Replicates(List.copyOf(tests));
  }

  private static Key<Double> keyOf(Limit value) {
    return Key.figure(
            GROUP, value.name(), value.label(), Measure.unwritten(value.unit()), -100, 100)
        .example(0.9);
  }

  /** Each of one test's values, averaged with those of the other valid tests. */
  public List<Value> average(List<Value> own) {
    return others.isEmpty() ? own : own.stream().map(this::average).toList();
  }

  /** Once replicates are run there must be three, and each valid one needs every judged value. */
  public Criterion judge(List<Value> own) {
    if (others.size() < NEEDED) {
      return COUNT.lacking(
          "replicates need three additional tests, and there are " + others.size());
    }
    for (Test test : others) {
      for (Value value : own) {
        if (test.valid && value.judged() && !test.values.containsKey(value.limit().name())) {
          return COUNT.lacking(test.name + " has no " + value.limit().name() + " value");
        }
        double figure = test.values.getOrDefault(value.limit().name(), Double.NaN);
        if (test.valid && value.judged() && (figure < 0 || (figure == 0 && value.overLimit()))) {
          return COUNT.lacking(
              test.name
                  + " has a "
                  + value.limit().name()
                  + " value of zero or less, which this exhaust does not give; correct it, or mark that test as not valid");
        }
      }
    }
    return COUNT.judge(others.size());
  }

  public ArrayNode toJson() {
    ArrayNode json = Json.array();
    for (Test test : others) {
      ObjectNode item = json.addObject().put("test", test.name).put("valid", test.valid);
      test.values.forEach(item::put);
    }
    return json;
  }

  private Value average(Value own) {
    double sum = own.value();
    int count = 1;
    for (Test test : others) {
      Double value = test.values.get(own.limit().name());
      if (test.valid && value != null) {
        sum += value;
        count++;
      }
    }
    return new Value(own.limit(), sum / count, List.of());
  }
}
