package sootline.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Semaphore;

/** The routes that read what the unit has stored. */
final class ArchiveRoutes {
  private final Archive archive;

  /** Each download holds a thread and part of a small heap for as long as its reader likes. */
  private final Semaphore downloads = new Semaphore(3);

  ArchiveRoutes(Archive archive) {
    this.archive = archive;
  }

  void addTo(RoutesConfig routes) {
    routes.get("/api/tests", get -> Bodies.send(get, archive.tests(before(get), limit(get))));
    routes.get("/api/tests/{id}/{file}", this::testFile);
    routes.get("/api/checks", get -> records(get, "check"));
    routes.get("/api/alarms", get -> records(get, "alarm"));
    routes.get("/api/opacity", this::opacity);
    routes.get(
        "/api/drift", get -> Bodies.send(get, archive.drift((int) whole(get, "meter", 1, 99, 1))));
    routes.get("/api/engines", get -> Bodies.send(get, archive.engines()));
  }

  private void records(Context get, String type) {
    Bodies.send(get, archive.records(type, before(get), limit(get)));
  }

  private void opacity(Context get) {
    long latestMs = Duration.ofDays(365_000).toMillis();
    long toMs = whole(get, "to_ms", 0, latestMs, System.currentTimeMillis());
    long spanMs = Duration.ofHours(whole(get, "hours", 1, 100_000, 24)).toMillis();
    long fromMs = whole(get, "from_ms", 0, toMs, Math.max(0, toMs - spanMs));
    String channel = Objects.requireNonNullElse(get.queryParam("channel"), "opacity");
    int points = (int) whole(get, "points", 1, 2000, 500);
    Bodies.send(get, archive.opacity(channel, fromMs, toMs, points));
  }

  private void testFile(Context get) throws IOException {
    if (!downloads.tryAcquire()) {
      throw new Refusal(503, "other downloads are running; try again when one has ended");
    }
    try {
      String id = get.pathParam("id");
      String name = get.pathParam("file");
      Document document =
          archive
              .testFile(id, name)
              .orElseThrow(
                  () -> new Refusal(404, "no such test or file; /api/tests lists the tests"));
      Downloads.send(get, id + "-" + name, document);
    } finally {
      downloads.release();
    }
  }

  private static long before(Context get) {
    return whole(get, "before", 1, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  private static int limit(Context get) {
    return (int) whole(get, "limit", 1, 200, 50);
  }

  private static long whole(Context get, String name, long min, long max, long fallback) {
    String text = get.queryParam(name);
    if (text == null) {
      return fallback;
    }
    long value = text.matches("\\d{1,18}") ? Long.parseLong(text) : -1;
    if (value < min || value > max) {
      throw new Refusal(400, name + " must be a whole number from " + min + " to " + max);
    }
    return value;
  }
}
