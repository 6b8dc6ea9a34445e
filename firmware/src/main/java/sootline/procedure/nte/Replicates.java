package sootline.procedure.nte;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.Criterion;
import sootline.procedure.Rule;
import sootline.procedure.Value;

/** The other tests of a set of replicates. The result is the mean of the valid ones: 86.1372(d). */
public record Replicates(List<Test> others) {
  public static final List<String> VALUES = List.of("transient", "steady_state", "fsn");
  private static final int NEEDED = 3;
  private static final Rule COUNT =
      Rule.atLeast("nte.replicates", "Additional tests", NEEDED, "", "40 CFR 86.1372(d)");

  /** One test, with its unrounded values by name. */
  public record Test(String name, boolean valid, Map<String, Double> values) {}

  static Replicates of(Table sheet) {
    List<Test> tests = new ArrayList<>();
    for (Table table : sheet.tables("replicate")) {
      Map<String, Double> values = new LinkedHashMap<>();
      VALUES.forEach(name -> table.number(name, -100, 100).ifPresent(v -> values.put(name, v)));
      String name = table.text("test").orElse("replicate " + (tests.size() + 1));
      tests.add(new Test(name, table.flag("valid", true), values));
    }
    return new Replicates(List.copyOf(tests));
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
