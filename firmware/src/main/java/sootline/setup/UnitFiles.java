package sootline.setup;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tinylog.Logger;
import sootline.acquisition.WallClock;
import sootline.export.ExportTable;
import sootline.export.Period;
import sootline.export.TestTable;
import sootline.input.SmallFile;
import sootline.input.Table;
import sootline.json.Json;
import sootline.provisioning.Certificates;
import sootline.provisioning.Configuration;
import sootline.provisioning.Folders;
import sootline.provisioning.SigningKey;
import sootline.store.Backup;
import sootline.store.Store;
import sootline.store.TestSearch;
import sootline.store.disk.StoreFailure;
import sootline.web.Bodies;
import sootline.web.DiskRoom;
import sootline.web.Document;
import sootline.web.Downloads;
import sootline.web.Parameters;
import sootline.web.Refusal;

/** All that a shell on the unit could fetch, for a unit that has none. */
final class UnitFiles {

  private static final String BACKUP = "backup.db";
  private static final String SUPPORT = "support.zip";

  private final Adjustable appliance;
  private final Store store;
  private final WallClock wall;
  private final SupportBundle support;
  private final Path dataDir;
  private final Path copies;
  private final Semaphore copying = new Semaphore(1);

  UnitFiles(Adjustable appliance, Store store, WallClock wall, SupportBundle support) {
    this.appliance = appliance;
    this.store = store;
    this.wall = wall;
    this.support = support;
    dataDir = appliance.configuration().dataDir();
    copies = dataDir.resolve("downloads");
    removeCopies();
  }

  void send(Context get) throws IOException {
    String name = get.pathParam("file");
    String fileName = appliance.configuration().deviceId() + "-" + name;
    try {
      if (get.queryParam("check") != null) {
        check(name, new Parameters(get));
        Bodies.send(get, Json.object().put("ok", true));
      } else if (name.equals(BACKUP)) {
        sendBackup(get, fileName);
      } else if (name.equals(SUPPORT)) {
        Downloads.sendBytesInTurn(get, fileName, support::writeTo);
      } else {
        Downloads.sendInTurn(get, fileName, () -> document(name, new Parameters(get)));
      }
    } catch (StoreFailure e) {
      throw new Refusal(503, String.valueOf(e.getMessage()));
    }
  }

  /** Refuses as the download itself would. */
  private void check(String name, Parameters asked) {
    if (name.equals(BACKUP)) {
      requireRoomForACopy();
    } else if (!name.equals(SUPPORT)) {
      document(name, asked);
    }
  }

  private void requireRoomForACopy() {
    long bytes = store.state().usedBytes();
    if (DiskRoom.lacks(dataDir, bytes)) {
      throw new Refusal(
          507,
          "a backup needs "
              + DiskRoom.neededMb(bytes)
              + " MB free on the unit's disk; download all records instead, which needs none");
    }
  }

  private Document document(String name, Parameters asked) {
    Configuration unit = appliance.configuration();
    Function<Optional<ZoneId>, Period> period =
        zone ->
            Period.of(asked.text("from"), asked.text("to"), "", zone.orElse(unit.monitor().zone()));
    for (ExportTable table : ExportTable.values()) {
      if (name.equals(Table.word(table) + ".csv")) {
        return table.of(store.history(), period, wall.now())::writeTo;
      }
    }
    return switch (name) {
      case "tests.csv" -> tests(period.apply(Optional.empty()));
      case "records.jsonl" -> out -> store.history().eachRecord(line -> writeLine(out, line));
      case SigningKey.PUBLIC_FILE -> text(SmallFile.text(dataDir.resolve(name)));
      case Certificates.REQUEST -> text(request(unit));
      default -> throw new Refusal(404, "no such download; see docs/http-api.md");
    };
  }

  private Document tests(Period period) {
    TestSearch all =
        new TestSearch(
            Optional.empty(), Optional.empty(), Optional.empty(), period.fromMs(), period.toMs());
    return out -> TestTable.write(store.history(), all, out);
  }

  private synchronized String request(Configuration unit) {
    return Certificates.request(dataDir, unit.deviceId());
  }

  private static Document text(String text) {
    return out -> out.write(text);
  }

  private static void writeLine(java.io.Writer out, String line) {
    try {
      out.append(line).append('\n');
    } catch (IOException e) {
      throw new Refusal(400, "the connection broke; try again");
    }
  }

  private void sendBackup(Context get, String fileName) throws IOException {
    if (!copying.tryAcquire()) {
      throw new Refusal(503, "a backup is being made; try again when it has ended");
    }
    try {
      requireRoomForACopy();
      Path copy = Folders.create(copies).resolve(BACKUP);
      Backup.copy(dataDir, copy);
      Downloads.sendBytesInTurn(
          get,
          fileName,
          out -> {
            get.res().setContentLengthLong(Files.size(copy));
            Files.copy(copy, out);
          });
    } finally {
      removeCopies();
      copying.release();
    }
  }

  private void removeCopies() {
    Stream.ofNullable(copies.toFile().listFiles())
        .flatMap(Stream::of)
        .filter(file -> !file.delete())
        .forEach(file -> Logger.warn("{} cannot be removed; check the disk", file));
  }
}
