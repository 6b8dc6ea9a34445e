package sootline.plant;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sootline.smoke.Channels;

/** A unit's status for Prometheus. It tells nothing that the status does not. */
public final class UnitMetrics {
  private UnitMetrics() {}

  public static String of(JsonNode status) {
    MetricsText text = new MetricsText();
    text.add("info", "The unit's software.", "version", Map.of(status.path("version").asText(), 1));
    text.add("uptime_seconds", "Since the unit started.", figure(status, "/uptime_s"));
    text.add("simulated", "Whether any source is simulated.", figure(status, "/simulated"));
    text.add(
        "clock_synchronised",
        "Whether a time service keeps the clock.",
        figure(status, "/clock/synchronised"));
    addChannels(text, status);
    text.add(
        "alarm",
        "How many alarms of a name are on.",
        "name",
        status
            .path("alarms")
            .valueStream()
            .collect(
                Collectors.groupingBy(
                    alarm -> alarm.path("name").asText(), Collectors.counting())));
    text.add("alarms", "How many alarms are on.", status.path("alarms").size());
    text.add("uplink_up", "Whether the broker is connected.", figure(status, "/uplink/connected"));
    text.add(
        "uplink_queued_records",
        "Records that are not delivered.",
        figure(status, "/uplink/queued"));
    text.add(
        "disk_free_bytes", "Free space on the data's disk.", figure(status, "/disk/free_bytes"));
    text.add("disk_writable", "Whether records can be stored.", figure(status, "/disk/writable"));
    if (status.path("stack").isObject()) {
      addStack(text, PlantView.of(status));
    }
    return text.toString();
  }

  private static void addChannels(MetricsText text, JsonNode status) {
    Map<String, Double> smoke = new HashMap<>();
    Map<String, Double> others = new HashMap<>();
    Map<String, Integer> good = new HashMap<>();
    status
        .path("channels")
        .forEachEntry(
            (name, channel) -> {
              double value = PlantView.figure(channel.path("value"));
              if (Channels.isOpacity(name)) {
                String quality = PlantView.quality(status, name);
                smoke.put(name, PlantView.isSmoke(quality) ? value : Double.NaN);
                good.put(name, quality.equals("ok") ? 1 : 0);
              } else {
                others.put(name, value);
                good.put(name, Double.isNaN(value) ? 0 : 1);
              }
            });
    text.add("opacity_percent", "Smoke at a meter's own path.", "channel", smoke);
    text.add(
        "channel_value",
        "Any other channel, in the unit that the status names.",
        "channel",
        others);
    text.add("channel_ok", "Whether a channel has a good reading.", "channel", good);
  }

  private static void addStack(MetricsText text, PlantView view) {
    text.add("stack_opacity_percent", "Smoke at the stack's exit.", view.opacityPct());
    text.add("stack_limit_percent", "The site's limit.", view.figure("/limit_pct"));
    text.add("stack_operating", "Whether the source operates.", view.figure("/operating"));
    text.add(
        "stack_period_mean_percent", "The running period so far.", view.figure("/period/mean"));
    text.add(
        "stack_period_heading_percent", "Where it is heading.", view.figure("/period/heading"));
    text.add(
        "stack_last_period_mean_percent",
        "The last period, unless it was downtime.",
        view.lastMeanPct());
    text.add(
        "stack_last_period",
        "What the last period came to.",
        "standing",
        view.standing().isEmpty() ? Map.of() : Map.of(view.standing(), 1));
    text.add("stack_allowance_spent", "Whether this hour's is.", view.figure("/allowance/spent"));
    text.add("stack_out_of_control", "Whether the monitor is.", view.figure("/out_of_control"));
    text.add(
        "stack_zero_compensation_percent",
        "What the zero takes off.",
        view.figure("/compensation"));
    text.add(
        "stack_check_due",
        "Whether a check is due, or has failed.",
        "kind",
        view.stack()
            .path("due")
            .valueStream()
            .collect(
                Collectors.toMap(
                    duty -> duty.path("kind").asText(),
                    duty ->
                        List.of("due", "failed").contains(duty.path("state").asText()) ? 1 : 0)));
  }

  private static double figure(JsonNode status, String pointer) {
    return PlantView.figure(status.at(pointer));
  }
}
