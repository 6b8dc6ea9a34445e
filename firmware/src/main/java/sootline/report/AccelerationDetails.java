package sootline.report;

import java.util.List;
import sootline.input.Table;
import sootline.smoke.Channels;

/** The accelerations of a snap or free-acceleration test, and the rule that it follows. */
record AccelerationDetails(
    List<Burst> bursts,
    String follows,
    String limitSource,
    boolean speedMeasured,
    double responseS,
    double oilC,
    String unit)
    implements SectionDetails {

  /** One acceleration. {@code readingPct} is its filtered peak at the meter's own path. */
  record Burst(
      long number,
      Role role,
      double value,
      double topRpm,
      double fromS,
      double toS,
      double peakS,
      double readingPct,
      List<String> reasons) {
    enum Role {
      PURGE,
      COUNTED,
      NOT_COUNTED
    }

    static Burst of(Members json) {
      return new Burst(
          json.whole("number"),
          json.choice("role", Role.values()),
          json.number("value"),
          json.number("top_speed_rpm"),
          json.number("from_s"),
          json.number("to_s"),
          json.number("peak_s"),
          json.number("peak_reading"),
          json.list("reasons", Members::text));
    }

    String standing() {
      return reasons.isEmpty() ? Table.word(role).replace('-', ' ') : "void";
    }

    String shade() {
      return !reasons.isEmpty() ? "b-void" : role == Role.COUNTED ? "b-valid" : "b-even";
    }
  }

  static AccelerationDetails of(Members result) {
    return new AccelerationDetails(
        result.list("accelerations", Burst::of),
        result.text("follows"),
        result.text("limit_source"),
        result.flag("speed_measured"),
        result.number("response_s"),
        result.number("oil_temp_c"),
        result.list("values", value -> value.text("unit")).stream().findFirst().orElse(""));
  }

  @Override
  public Section section(ReportInput result, Curves curves) {
    StripChart whole = StripChart.whole(curves, 120, List.of(Channels.SPEED, Channels.THROTTLE));
    bursts.forEach(burst -> mark(whole, burst, String.valueOf(burst.number)));
    List<Drawing.KeyItem> keys =
        List.of(
            new Drawing.KeyItem(Drawing.Sample.AREA, "b-valid", "Counted"),
            new Drawing.KeyItem(Drawing.Sample.AREA, "b-void", "Void"),
            new Drawing.KeyItem(Drawing.Sample.DOT, "peak", "Filtered peak"));
    return page -> {
      new TraceSection(result, whole, keys, "").writeTo(page);
      table().writeTo(page, "");
    };
  }

  static void mark(StripChart chart, Burst burst, String label) {
    chart.shade(burst.fromS, burst.toS, burst.shade(), label);
    chart.mark(burst.peakS, burst.peakS, burst.readingPct, "peak");
  }

  @Override
  public String text() {
    return table().text() + "  " + limitSentence() + "\n";
  }

  @Override
  public String basis() {
    return "%s %s Peaks are filtered to an overall response of %s. No state has approved Sootline for official inspections."
        .formatted(limitSentence(), follows, Wording.amount(responseS, 1, "s"));
  }

  String peak(Burst burst) {
    return Double.isNaN(burst.value)
        ? "no reading"
        : Wording.fixed(burst.value, unit.equals("%") ? 1 : 2) + " " + unit;
  }

  private String limitSentence() {
    return "The limit is from " + limitSource + ".";
  }

  private Grid table() {
    Grid grid = new Grid("Acceleration", "From, s>", "Peak>", "Top speed, rpm>", "Result");
    for (Burst burst : bursts) {
      String standing = Wording.because(burst.standing(), String.join("; ", burst.reasons));
      grid.add(
          burst.number,
          Wording.fixed(burst.fromS, 1),
          peak(burst),
          Wording.fixed(burst.topRpm, 0),
          burst.reasons.isEmpty() ? standing : Grid.Tone.BAD.on(standing));
    }
    return grid;
  }
}
