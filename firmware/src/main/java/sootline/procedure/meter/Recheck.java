package sootline.procedure.meter;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import sootline.json.Json;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.smoke.Decimals;

/**
 * Zero, span or both, read during an idle and then reset. Times count from the trace's first row,
 * and a reading that was not taken is NaN.
 */
public record Recheck(double startS, double endS, double zero, double span) {
  public static final Group GROUP =
      Group.METER
          .table("recheck", "", "")
          .repeated()
          .ofTheDay()
          .helped("One for each recheck of zero or span during an idle");
  public static final Key<Double> START = time("start", "From", 150);
  public static final Key<Double> END = time("end", "Until", 180);
  private static final Key<Double> ZERO = Checks.readingKey(GROUP, Subject.ZERO);
  private static final Key<Double> SPAN = Checks.readingKey(GROUP, Subject.SPAN);
  static final List<Key<?>> KEYS = List.of(START, END, ZERO, SPAN);

  private static Key<Double> time(String stem, String label, int example) {
    return Key.figure(GROUP, stem, label, Measure.SECONDS, -1e8, 1e8)
        .example(example)
        .required("give seconds from the trace's first row");
  }

  static Recheck of(Entries table) {
    Recheck recheck =
        new Recheck(table.get(START), table.get(END), table.get(ZERO), table.get(SPAN));
    if (recheck.endS < recheck.startS) {
      throw table.error(END, "is before start_s; give the later time");
    }
    if (!table.has(ZERO) && !table.has(SPAN)) {
      throw table.error(
          ZERO, "and span are both missing; give what the meter read, or remove this recheck");
    }
    return recheck;
  }

  public boolean holds(double timeS) {
    return Decimals.atLeast(timeS, startS) && Decimals.atMost(timeS, endS);
  }

  double of(Subject subject) {
    return subject == Subject.ZERO ? zero : span;
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("start_s", startS).put("end_s", endS);
    json.set("zero", Json.number(zero, 4));
    json.set("span", Json.number(span, 4));
    return json;
  }
}
