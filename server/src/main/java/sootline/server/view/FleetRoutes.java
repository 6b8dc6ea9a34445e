package sootline.server.view;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sootline.evidence.Recomputation;
import sootline.export.NewFile;
import sootline.export.Period;
import sootline.export.RecordTable;
import sootline.export.TelemetryTable;
import sootline.export.TestFolder;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.panel.StackRoutes;
import sootline.plant.MetricsText;
import sootline.provisioning.Configuration;
import sootline.server.data.FleetDatabase;
import sootline.server.data.HeldTest;
import sootline.server.data.UnitKeys;
import sootline.store.BlockSeries;
import sootline.store.disk.StoreFailure;
import sootline.web.Bodies;
import sootline.web.Document;
import sootline.web.Downloads;
import sootline.web.Gate;
import sootline.web.Owner;
import sootline.web.Parameters;
import sootline.web.Refusal;

/** The server's HTTP API. All of it needs a login or a token. */
public final class FleetRoutes {
  public static final Owner OWNER =
      new Owner(
          "server",
          "/fleet/index.html",
          "sootline server password --data DIR",
          "sootline server token --data DIR",
          "--host-name",
          "docs/server.md");

  private static final String UNIT = "/api/units/{device}";

  private final FleetDatabase database;
  private final Fleet fleet;
  private final Vitals vitals;
  private final Decisions decisions;

  /** {@code keysChanged} runs after a key's trust has. */
  public FleetRoutes(Fleet fleet, Vitals vitals, Gate gate, Runnable keysChanged) {
    this.database = fleet.database();
    this.fleet = fleet;
    this.vitals = vitals;
    decisions = new Decisions(database, fleet.clock(), gate, keysChanged);
  }

  public void addTo(RoutesConfig routes) {
    routes.get("/api/status", get -> Bodies.send(get, vitals.toJson()));
    routes.get(
        "/metrics",
        get -> get.contentType(MetricsText.CONTENT_TYPE).result(vitals.toMetrics(fleet)));
    routes.get("/api/units", this::units);
    routes.get(
        "/api/units.csv", get -> Downloads.sendInTurn(get, "units.csv", () -> fleet::writeCsv));
    routes.get(UNIT, this::unit);
    routes.get(UNIT + "/opacity", this::opacity);
    routes.get(UNIT + "/stack/{file}", this::stackFile);
    routes.get(UNIT + "/{file}", this::unitFile);
    routes.post(
        UNIT + "/approve", post -> decisions.onKey(post, device(post), UnitKeys.Trust.TRUSTED));
    routes.post(
        UNIT + "/refuse", post -> decisions.onKey(post, device(post), UnitKeys.Trust.REFUSED));
    routes.post(UNIT + "/acknowledge", post -> decisions.acknowledge(post, device(post)));
    routes.post(UNIT + "/forget", post -> decisions.forget(post, device(post)));
    routes.get("/api/results", this::results);
    routes.get(
        "/api/results.csv",
        get ->
            Downloads.sendInTurn(get, "results.csv", () -> search(new Parameters(get))::writeCsv));
    routes.get("/api/results/{position}/{file}", this::testFile);
    routes.exception(
        StoreFailure.class,
        (e, exchange) -> Gate.refuse(exchange, 503, String.valueOf(e.getMessage())));
    routes.exception(
        BadInput.class,
        (e, exchange) -> Gate.refuse(exchange, 400, String.valueOf(e.getMessage())));
  }

  private String device(Context request) {
    String device = request.pathParam("device");
    if (!device.matches(Configuration.DEVICE_ID)
        || database.read(sql -> sql.number("SELECT 1 FROM units WHERE device = ?", device)) == 0) {
      throw noSuchUnit();
    }
    return device;
  }

  private static Refusal noSuchUnit() {
    return new Refusal(404, "no unit has this id; /api/units lists them");
  }

  private void units(Context get) {
    Parameters asked = new Parameters(get);
    Bodies.send(
        get,
        fleet.list(
            asked.text("search").orElse(""),
            asked.whole("offset", 0, Integer.MAX_VALUE, 0),
            asked.limit()));
  }

  private void unit(Context get) {
    String device = device(get);
    boolean stack = new UnitPeriods(new UnitRecords(database, device)).any();
    Bodies.send(get, fleet.unit(device).orElseThrow(FleetRoutes::noSuchUnit).put("stack", stack));
  }

  private void opacity(Context get) {
    String device = device(get);
    Parameters.Blocks asked = new Parameters(get).blocks();
    BlockSeries series =
        new BlockSeries(
            FleetDatabase.plain(asked.channel(), 64), asked.fromMs(), asked.toMs(), asked.points());
    Bodies.send(get, database.<JsonNode>read(sql -> series.read(sql, "device = ? AND", device)));
  }

  private void stackFile(Context get) throws IOException {
    UnitPeriods periods = new UnitPeriods(new UnitRecords(database, device(get)));
    StackRoutes.send(get, periods, fleet.clock().instant());
  }

  private void unitFile(Context get) throws IOException {
    UnitRecords records = new UnitRecords(database, device(get));
    Parameters asked = new Parameters(get);
    Period period = period(asked);
    long fromSeq = asked.whole("from_seq", 1, Long.MAX_VALUE, 1);
    String name = get.pathParam("file");
    Document document =
        switch (name) {
          case "records" -> lines(each -> records.each(asked.text("stream"), fromSeq, each));
          case "rivals" -> lines(records::eachRival);
          case "seconds.csv" -> new TelemetryTable(records, period)::writeSeconds;
          case "blocks.csv" -> new TelemetryTable(records, period)::writeBlocks;
          case "checks.csv" -> out -> RecordTable.CHECKS.write(records, period, out);
          case "alarms.csv" -> out -> RecordTable.ALARMS.write(records, period, out);
          default -> throw new Refusal(404, "no such file of a unit; see " + OWNER.manual());
        };
    Downloads.sendInTurn(
        get, records.device() + "-" + name + (name.contains(".") ? "" : ".jsonl"), () -> document);
  }

  private static Document lines(Consumer<Consumer<String>> source) {
    return out -> {
      try {
        source.accept(
            line -> {
              try {
                out.append(line).append('\n');
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
      } catch (UncheckedIOException e) {
        throw new IOException(e);
      }
    };
  }

  private void results(Context get) {
    Parameters asked = new Parameters(get);
    Bodies.send(get, search(asked).page(asked.before(), asked.limit()));
  }

  private ResultSearch search(Parameters asked) {
    return new ResultSearch(
        database, asked.text("engine"), asked.text("device"), asked.text("verdict"), period(asked));
  }

  private static Period period(Parameters asked) {
    return Period.of(asked.text("from"), asked.text("to"), "");
  }

  /** A report looks as sound as any other, so none is made of a result that has not held. */
  private void testFile(Context get) throws IOException {
    String name = get.pathParam("file");
    Refusal absent = new Refusal(404, "no such result or file; /api/results lists the results");
    long id =
        get.pathParam("position").matches("\\d{1,18}")
            ? Long.parseLong(get.pathParam("position"))
            : 0;
    HeldTest test = HeldTest.find(database, id).orElseThrow(() -> absent);
    NewFile.Content content = Optional.ofNullable(test.files().get(name)).orElseThrow(() -> absent);
    if (!test.isWhole()
        && List.of(TestFolder.REPORT, TestFolder.CERTIFICATE, TestFolder.TRACE).contains(name)) {
      throw new Refusal(
          409, "part of this test's trace has not come yet; see its unit's missing records");
    }
    String standing =
        database
            .read(sql -> sql.text("SELECT standing FROM results WHERE id = ?", id))
            .orElseThrow();
    if (List.of(TestFolder.REPORT, TestFolder.CERTIFICATE).contains(name)
        && standing.equals(Table.word(Recomputation.Standing.DIFFERS))) {
      throw new Refusal(
          409,
          "this result does not follow from its trace; download the trace and the sheet, and run analyze on them");
    }
    Downloads.sendInTurn(get, HeldTest.keyOf(test.result()) + "-" + name, () -> content::writeTo);
  }
}
