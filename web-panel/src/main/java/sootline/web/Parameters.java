package sootline.web;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.Optional;

/** The parameters in a request's query, each checked. */
public record Parameters(Context request) {
  private static final long LATEST_MS = Duration.ofDays(365_000).toMillis();

  /** Which block means are asked for. */
  public record Blocks(String channel, long fromMs, long toMs, int points) {}

  public Optional<String> text(String name) {
    return Optional.ofNullable(request.queryParam(name))
        .map(String::strip)
        .filter(text -> !text.isEmpty());
  }

  public long whole(String name, long min, long max, long fallback) {
    String text = request.queryParam(name);
    if (text == null) {
      return fallback;
    }
    long value = text.matches("\\d{1,18}") ? Long.parseLong(text) : -1;
    if (value < min || value > max) {
      throw new Refusal(400, name + " must be a whole number from " + min + " to " + max);
    }
    return value;
  }

  /** The position that a page of a list lies before. */
  public long before() {
    return whole("before", 1, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  public int limit() {
    return (int) whole("limit", 1, 200, 50);
  }

  public Blocks blocks() {
    long toMs = whole("to_ms", 0, LATEST_MS, System.currentTimeMillis());
    long spanMs = Duration.ofHours(whole("hours", 1, 100_000, 24)).toMillis();
    return new Blocks(
        text("channel").orElse("opacity"),
        whole("from_ms", 0, toMs, Math.max(0, toMs - spanMs)),
        toMs,
        (int) whole("points", 1, 2000, 500));
  }
}
