package sootline.procedure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.rule.Value;

/** Divides the whole of a trace's time by what became of it, so that nothing is left out unsaid. */
public final class Account {
  /** What became of some time. */
  public enum Use {
    JUDGED,
    BEFORE,
    AFTER,
    EXCLUDED,
    UNREAD
  }

  /** {@code why} names the time, as in "time outside the zone". */
  public record Heading(Use use, String why) {}

  public static final Heading BEFORE = new Heading(Use.BEFORE, "time before the test");
  public static final Heading AFTER = new Heading(Use.AFTER, "time after the test");

  private final Map<Heading, Double> seconds = new LinkedHashMap<>();
  private final Map<Heading, Value> excesses = new LinkedHashMap<>();

  public void add(Heading heading, double more) {
    seconds.merge(heading, more, Double::sum);
  }

  /** Notes smoke that lies in time which does not count. The most that is over a limit is kept. */
  public void leaveOut(Heading heading, Value smoke) {
    if (smoke.overLimit()) {
      excesses.merge(heading, smoke, Value::worse);
    }
  }

  public Account copy() {
    Account copy = new Account();
    copy.seconds.putAll(seconds);
    copy.excesses.putAll(excesses);
    return copy;
  }

  List<String> warnings() {
    return excesses.entrySet().stream()
        .map(
            each ->
                "smoke over a limit was left out, in "
                    + each.getKey().why
                    + ": "
                    + each.getValue().excess())
        .toList();
  }

  ArrayNode toJson() {
    ArrayNode json = Json.array();
    seconds.entrySet().stream()
        .filter(each -> each.getValue() >= 0.05)
        .sorted(Comparator.comparing(each -> each.getKey().use))
        .forEach(
            each -> {
              ObjectNode item =
                  json.addObject()
                      .put("use", Table.word(each.getKey().use))
                      .put("why", each.getKey().why);
              item.set("seconds", Json.number(each.getValue(), 1));
              Optional.ofNullable(excesses.get(each.getKey()))
                  .ifPresent(smoke -> item.put("over_limit", smoke.excess()));
            });
    return json;
  }
}
