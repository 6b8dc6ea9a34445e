package sootline.plant;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.OptionalLong;
import sootline.smoke.Channels;
import sootline.stack.qa.AssessmentLimits;

/**
 * What a plant is told of the stack's meter, or else of the first. A figure that is not known is
 * NaN, and so is a reading with a shutter or a filter in the beam.
 *
 * @param quality {@code ok}, {@code flagged}, {@code check} or {@code none}
 * @param stack that part of the status; missing or null on a unit without {@code [stack]}
 */
record PlantView(double opacityPct, String quality, JsonNode stack) {
  static PlantView of(JsonNode status) {
    JsonNode stack = status.path("stack");
    String channel =
        stack.isObject()
            ? Channels.opacity(stack.path("meter").asInt())
            : status.at("/meters/0/channel").asText();
    String quality = quality(status, channel);
    JsonNode value =
        stack.isObject()
            ? stack.path("opacity")
            : status.path("channels").path(channel).path("value");
    return new PlantView(isSmoke(quality) ? figure(value) : Double.NaN, quality, stack);
  }

  /** A meter that has sunk far below zero would pass for clean air, so it has no reading. */
  static String quality(JsonNode status, String channel) {
    return figure(status.path("channels").path(channel).path("value"))
            >= -AssessmentLimits.DRIFT_PCT
        ? status.at("/monitor/quality").path(channel).asText("none")
        : "none";
  }

  static boolean isSmoke(String quality) {
    return quality.equals("ok") || quality.equals("flagged");
  }

  /** True is 1. */
  static double figure(JsonNode value) {
    return value.isNumber() || value.isBoolean() ? value.asDouble() : Double.NaN;
  }

  double figure(String pointer) {
    return figure(stack.at(pointer));
  }

  /** Only a period that could be judged has a mean. */
  double lastMeanPct() {
    return standing().equals("downtime") ? Double.NaN : figure("/last_period/mean");
  }

  String standing() {
    return stack.at("/last_period/standing").asText();
  }

  OptionalLong lastStartS() {
    JsonNode start = stack.at("/last_period/start");
    return start.isTextual()
        ? OptionalLong.of(Instant.parse(start.asText()).getEpochSecond())
        : OptionalLong.empty();
  }
}
