package sootline.calibration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import sootline.input.Table;
import sootline.json.Json;

/**
 * A neutral-density filter.
 *
 * @param date when its opacity was certified
 * @param exposed whether its medium is open to the air, which halves the certificate's life
 */
public record Filter(String serial, double certified, LocalDate date, boolean exposed) {
  private static final int LONGEST_SERIAL = 64;

  static Filter of(Table table) {
    String serial = table.requireText("serial", "give the number on the filter").strip();
    if (serial.isEmpty() || serial.length() > LONGEST_SERIAL) {
      throw table.error("serial", "must have 1 to " + LONGEST_SERIAL + " characters");
    }
    return new Filter(
        serial,
        table.requireNumber("certified", 1, 99, "give the opacity on its certificate, in percent"),
        table.date("date").orElseThrow(() -> table.missing("date", "give its certificate's date")),
        table.flag("exposed", false));
  }

  /** The last day on which the certificate holds (section 11(a)(3) of the California text). */
  public LocalDate expires() {
    return date.plusMonths(exposed ? 6 : 12);
  }

  public ObjectNode toJson() {
    return Json.object()
        .put("serial", serial)
        .put("certified", certified)
        .put("date", date.toString())
        .put("exposed", exposed);
  }
}
