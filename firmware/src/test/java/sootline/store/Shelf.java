package sootline.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import sootline.evidence.Verification;
import sootline.evidence.Verifier;
import sootline.json.Json;
import sootline.provisioning.SigningKey;
import sootline.rig.SteppedTime;
import sootline.store.record.RecordType;

/** A store on its own, with what its tests do to it. */
final class Shelf implements AutoCloseable {
  final Path folder;
  final Store store;

  Shelf(Path folder, long quotaBytes) {
    this.folder = folder;
    this.store =
        Store.open(new StoreSettings(folder, "unit", quotaBytes, false), new SteppedTime()::stamp);
  }

  Shelf(Path folder) {
    this(folder, 64 << 20);
  }

  Shelf add(RecordType type, int count) {
    for (int i = 0; i < count; i++) {
      store.submit(to -> to.append(type, Json.object().put("filler", "x".repeat(450))));
    }
    assertThat(store.flush(Duration.ofMinutes(2))).isTrue();
    return this;
  }

  /** Takes what waits as a broker would, and returns it. */
  List<String> deliver() {
    List<String> sent = new ArrayList<>();
    Outbox outbox = store.outbox();
    while (outbox.queued() > 0) {
      for (Outbox.Entry entry : outbox.after(outbox.deliveredPosition(), 100)) {
        sent.add(entry.payload());
        outbox.acknowledge(entry.epoch(), entry.position());
      }
    }
    return sent;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    store.history().eachRecord(lines::add);
    return lines;
  }

  List<JsonNode> records() {
    return lines().stream().<JsonNode>map(line -> Json.parse("record", line)).toList();
  }

  Verification verify(Path file) {
    return Verifier.verify(
        file, SigningKey.readPublic(folder.resolve("public-key.pem")), Verifier.Scope.WHOLE);
  }

  /** Copies the files as they stand, as if the process had ended here. */
  Path snapshot(Path to) throws IOException {
    Files.createDirectories(to);
    for (String name : List.of("sootline.db", "sootline.db-wal", "signing-key.pem")) {
      Files.copy(folder.resolve(name), to.resolve(name));
    }
    return to;
  }

  @Override
  public void close() {
    store.close();
  }
}
