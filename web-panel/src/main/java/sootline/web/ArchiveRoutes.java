package sootline.web;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.function.Function;

/** The routes that read what the unit has stored. */
final class ArchiveRoutes {
  private final Archive archive;

  ArchiveRoutes(Archive archive) {
    this.archive = archive;
  }

  void addTo(RoutesConfig routes) {
    answer(routes, "/api/tests", archive::tests);
    routes.get(
        "/api/tests.csv",
        get ->
            Downloads.sendInTurn(get, "tests.csv", () -> archive.testTable(new Parameters(get))));
    answer(routes, "/api/vehicles", asked -> archive.vehicles(asked.text("find").orElse("")));
    answer(routes, "/api/shop", asked -> archive.shop());
    routes.get("/api/tests/{id}/{file}", this::testFile);
    answer(routes, "/api/checks", asked -> archive.records("check", asked.before(), asked.limit()));
    answer(routes, "/api/alarms", asked -> archive.records("alarm", asked.before(), asked.limit()));
    answer(routes, "/api/opacity", asked -> opacity(asked.blocks()));
    answer(routes, "/api/drift", asked -> archive.drift((int) asked.whole("meter", 1, 99, 1)));
    answer(routes, "/api/engines", asked -> archive.engines());
  }

  private static void answer(
      RoutesConfig routes, String path, Function<Parameters, JsonNode> body) {
    routes.get(path, get -> Bodies.send(get, body.apply(new Parameters(get))));
  }

  private JsonNode opacity(Parameters.Blocks asked) {
    return archive.opacity(asked.channel(), asked.fromMs(), asked.toMs(), asked.points());
  }

  private void testFile(Context get) throws IOException {
    String id = get.pathParam("id");
    String name = get.pathParam("file");
    Downloads.sendInTurn(
        get,
        id + "-" + name,
        () ->
            archive
                .testFile(id, name)
                .orElseThrow(
                    () -> new Refusal(404, "no such test or file; /api/tests lists the tests")));
  }
}
