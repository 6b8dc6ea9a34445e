package sootline.stack;

import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.input.Table;
import sootline.json.Json;
import sootline.provisioning.StackLimit;
import sootline.provisioning.StackSettings;
import sootline.smoke.Decimals;

/**
 * What a report has to know of a site. A unit records it whenever it changes.
 *
 * @param pathRatio the exit's path over the meter's, which the readings have been corrected by
 * @param operatingFrom what tells operating time, in words; empty if all time counts
 */
public record StackSite(
    SiteClock clock,
    StackLimit limit,
    double pathRatio,
    String operatingFrom,
    StackSettings.Particulars particulars) {
  public static final String KIND = "site";

  public ObjectNode toJson() {
    ObjectNode json = Json.object().put("time_zone", clock.zone().getId());
    limit.toMap(StackLimit.Names.KEYS).forEach(json::put);
    return json.put("points", limit.points())
        .put("path_ratio", pathRatio)
        .put("operating_from", operatingFrom)
        .put("company", particulars.company())
        .put("address", particulars.address())
        .put("process", particulars.process())
        .put("monitor", particulars.monitor());
  }

  public static StackSite of(Table table) {
    return new StackSite(
        new SiteClock(StackSettings.zone(table, "time_zone")),
        StackLimit.of(table, StackLimit.Names.KEYS),
        table.number("path_ratio", 0, 1e6).orElse(1),
        table.text("operating_from").orElse(""),
        StackSettings.Particulars.of(table));
  }

  /** A limit as a permit would put it. */
  public static String words(StackLimit limit) {
    String pct = Decimals.text(limit.pct(), 2) + " %";
    if (limit.minutesPerHour().isPresent()) {
      return "%s or more for at most %s min in any hour"
          .formatted(pct, Decimals.text(limit.minutesPerHour().getAsDouble(), 2));
    }
    return pct
        + " as a six-minute mean"
        + (limit.allowancePct().isEmpty()
            ? ""
            : ", with one period an hour of up to %s %%"
                .formatted(Decimals.text(limit.allowancePct().getAsDouble(), 2)));
  }
}
