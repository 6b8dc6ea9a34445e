package sootline.calibration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import sootline.input.Problems;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.meter.MeterRules;

/**
 * A neutral-density filter.
 *
 * @param date when its opacity was certified
 * @param exposed whether its medium is open to the air, which halves the certificate's life
 */
public record Filter(String serial, double certified, LocalDate date, boolean exposed) {
  private static final int LONGEST_SERIAL = 64;

  static Filter of(Table table) {
    Problems problems = new Problems();
    Optional<String> serial = problems.of(() -> serial(table));
    Optional<Double> certified =
        problems.of(
            () ->
                table.requireNumber(
                    "certified", 1, 99, "give the opacity on its certificate, in percent"));
    Optional<LocalDate> date =
        problems.of(
            () ->
                table
                    .date("date")
                    .orElseThrow(() -> table.missing("date", "give its certificate's date")));
    Optional<Boolean> exposed = problems.of(() -> table.flag("exposed", false));
    problems.refuseAny();
    return new Filter(
        serial.orElseThrow(), certified.orElseThrow(), date.orElseThrow(), exposed.orElseThrow());
  }

  private static String serial(Table table) {
    String serial = table.requireText("serial", "give the number on the filter").strip();
    if (serial.isEmpty() || serial.length() > LONGEST_SERIAL) {
      throw table.error("serial", "must have 1 to " + LONGEST_SERIAL + " characters");
    }
    return serial;
  }

  /** Why the certificate does not hold on a day under one of these rules, if it does not. */
  Optional<String> lapse(List<MeterRules> rules, LocalDate day) {
    String cure =
        date.isAfter(day) ? "correct its date or the unit's clock" : "have it certified again";
    return rules.stream()
        .flatMap(each -> each.certificates().lapse(date, exposed, day).stream())
        .findFirst()
        .map(lapse -> lapse + ": " + cure);
  }

  /** The last day on which the certificate holds under all of some rules. */
  LocalDate expires(List<MeterRules> rules) {
    return rules.stream()
        .map(each -> each.certificates().lastDay(date, exposed))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  public ObjectNode toJson() {
    return Json.object()
        .put("serial", serial)
        .put("certified", certified)
        .put("date", date.toString())
        .put("exposed", exposed);
  }
}
