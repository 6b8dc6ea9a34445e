package sootline.report;

import static sootline.report.Wording.fixed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import sootline.report.Grid.Tone;

/**
 * The zone and the events of a not-to-exceed test. Every opacity is at the standard path.
 *
 * @param replicates this trace's own values and then each other test's; empty for a lone test
 */
record ZoneDetails(
    ZoneOutline zone,
    List<Stay> events,
    List<Mean> windows,
    long totalS,
    long inZoneS,
    long inValidEventsS,
    List<Signal> regeneration,
    List<Replicate> replicates)
    implements SectionDetails {

  private static final int EVENTS_IN_TEXT = 10;

  /** An event; {@code remarks} are why it is void, and its flags. */
  record Stay(
      long number,
      boolean valid,
      double startS,
      double durationS,
      double minimumS,
      double rpm,
      double torqueNm,
      double transientPct,
      double steadyPct,
      List<String> remarks) {

    static Stay of(Members json) {
      List<String> remarks = new ArrayList<>(json.list("reasons", Members::text));
      remarks.addAll(json.list("flags", Members::text));
      return new Stay(
          json.whole("number"),
          json.flag("valid"),
          json.number("start_s"),
          json.number("duration_s"),
          json.numberOrNaN("minimum_s"),
          json.number("speed_rpm"),
          json.number("torque_nm"),
          json.number("transient"),
          json.number("steady_state"),
          remarks);
    }
  }

  /** The window that gave a meter's value. */
  record Mean(String name, int meter, double startS, double endS, double value) {
    static Mean of(Members json) {
      return new Mean(
          json.text("name"),
          (int) json.whole("meter"),
          json.number("start_s"),
          json.number("end_s"),
          json.number("value"));
    }
  }

  record Signal(String channel, double fraction, long regenerations, long periodsBetween) {
    static Signal of(Members json) {
      return new Signal(
          json.text("channel"),
          json.number("fraction"),
          json.whole("complete_regenerations"),
          json.whole("complete_non_regenerations"));
    }
  }

  record Replicate(String state, double transientPct, double steadyPct, double fsn) {
    static Replicate other(Members json) {
      return new Replicate(
          json.flag("valid") ? "valid" : "void",
          json.numberOrNaN("transient"),
          json.numberOrNaN("steady_state"),
          json.numberOrNaN("fsn"));
    }

    static Replicate own(Members values) {
      return new Replicate(
          "", value(values, "transient"), value(values, "steady_state"), value(values, "fsn"));
    }

    private static double value(Members values, String name) {
      return values.has(name) ? values.get(name).number("value") : Double.NaN;
    }
  }

  static ZoneDetails of(Members result) {
    List<Replicate> replicates = new ArrayList<>();
    if (result.has("replicates")) {
      replicates.add(Replicate.own(result.get("own_values")));
      replicates.addAll(result.list("replicates", Replicate::other));
    }
    Members time = result.get("time");
    return new ZoneDetails(
        ZoneOutline.of(result.get("zone")),
        result.list("events", Stay::of),
        result.list("windows", Mean::of),
        time.whole("total_s"),
        time.whole("in_zone_s"),
        time.whole("in_valid_events_s"),
        result.list("regeneration", Signal::of),
        replicates);
  }

  @Override
  public Section section(ReportInput result, Curves curves) {
    return new ZoneSection(result, this, curves);
  }

  @Override
  public String text() {
    return summary(EVENTS_IN_TEXT)
        + (events.isEmpty() ? "\n" : "\n\n")
        + table(EVENTS_IN_TEXT).text();
  }

  @Override
  public String basis() {
    return replicates.isEmpty() ? "" : "The values are means over the valid replicates.";
  }

  String summary(int listed) {
    return String.format(
        Locale.ROOT,
        "Events: %,d, of which %,d valid%s. Of %,d s, %,d s were in the zone and %,d s in valid events.",
        events.size(),
        events.stream().filter(Stay::valid).count(),
        events.size() > listed ? "; the " + listed + " smokiest are listed" : "",
        totalS,
        inZoneS,
        inValidEventsS);
  }

  /** The smokiest events, in time order. */
  Grid table(int most) {
    Grid grid =
        new Grid(
            "Event",
            "From, s>",
            "Lasted, s>",
            "Needs, s>",
            "rpm>",
            "N·m>",
            "Transient, %>",
            "Steady, %>",
            "Result");
    events.stream()
        .sorted(Comparator.comparingDouble(event -> -event.transientPct))
        .limit(most)
        .sorted(Comparator.comparingDouble(Stay::startS))
        .forEach(
            event ->
                grid.add(
                    event.number,
                    fixed(event.startS, 0),
                    fixed(event.durationS, 0),
                    fixed(event.minimumS, 1),
                    fixed(event.rpm, 0),
                    fixed(event.torqueNm, 0),
                    fixed(event.transientPct, 2),
                    fixed(event.steadyPct, 2),
                    state(event)));
    return grid;
  }

  private static Grid.Cell state(Stay event) {
    return (event.valid ? Tone.PLAIN : Tone.BAD)
        .on(Wording.because(event.valid ? "valid" : "void", String.join("; ", event.remarks)));
  }
}
