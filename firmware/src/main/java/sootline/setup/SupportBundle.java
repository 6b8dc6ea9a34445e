package sootline.setup;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import sootline.acquisition.WallClock;
import sootline.doctor.Doctor;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.provisioning.Host;
import sootline.provisioning.UnitSettings;
import sootline.session.Unit;
import sootline.store.Store;
import sootline.store.record.RecordType;

/** What someone who helps from afar needs to see. It holds no password, key or token. */
record SupportBundle(
    Unit unit, SettingsDesk settings, Optional<Host> host, Store store, WallClock wall) {
  private static final int NEWEST = 200;

  void writeTo(OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    add(zip, "status.json", () -> Json.write(unit.status()));
    add(
        zip,
        "settings.json",
        () -> Json.write(Json.tree(settings.inForce().map(UnitSettings::shown).orElse(Map.of()))));
    add(zip, "log.txt", RecentLog::text);
    add(zip, "alarms.json", () -> newest(RecordType.ALARM));
    add(zip, "checks.json", () -> newest(RecordType.CHECK));
    add(zip, "system.txt", this::system);
    zip.finish();
  }

  /** A part that cannot be read says why, since a broken unit is when the rest is wanted. */
  private static void add(ZipOutputStream zip, String name, Supplier<String> content)
      throws IOException {
    String text;
    try {
      text = content.get();
    } catch (BadInput e) {
      text = String.valueOf(e.getMessage());
    }
    zip.putNextEntry(new ZipEntry(name));
    zip.write((text + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private String newest(RecordType type) {
    return Json.write(store.history().records(type.word(), Long.MAX_VALUE, NEWEST));
  }

  private String system() {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    for (String name :
        List.of("os.name", "os.version", "os.arch", "java.vm.name", "java.version")) {
      out.println(name + ": " + System.getProperty(name));
    }
    Forms.network(host).ifPresent(network -> out.println("network: " + Json.write(network)));
    new Doctor(out, Path.of("/dev"), wall).examineBoard();
    return text.toString();
  }
}
