package sootline.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import sootline.command.Reply;
import sootline.json.Json;
import sootline.provisioning.Host;
import sootline.provisioning.UnitSettings;
import sootline.rig.Rig;

/** A unit from a configuration file on a stepped clock, and a person who changes its settings. */
final class Workshop implements AutoCloseable {
  final Path file;
  final Path data;
  final Path host;
  final Rig rig;

  /** {@code more} is TOML that follows {@code [device]}. */
  Workshop(Path folder, String more) throws IOException {
    data = folder.resolve("data");
    file = folder.resolve("sootline.toml");
    host = folder.resolve("host");
    rewrite(more);
    rig = new Rig(file, Optional.of(new Host(host)));
    rig.pass(1);
  }

  void rewrite(String more) throws IOException {
    Files.writeString(file, "[device] # ours\nid = 'cell-3'\ndata_dir = 'data'\n" + more);
  }

  /** Takes JSON with single quotes. */
  Reply send(String settings) {
    return rig.send("configure", "{'settings': " + settings + "}", "ana@192.0.2.9");
  }

  JsonNode configure(String settings) {
    Reply reply = send(settings);
    assertThat(reply.ok()).as("%s", reply.body()).isTrue();
    settle();
    return reply.body();
  }

  /** The uplink and the page follow a change once its record is stored. */
  void settle() {
    rig.commit();
    rig.pass(1);
    await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .until(
            () -> {
              rig.pass(0.1);
              return rig.appliance().settled();
            });
  }

  /** What the next start would find. */
  JsonNode stored() {
    return Json.tree(UnitSettings.read(file).shown());
  }

  List<JsonNode> events(String name) {
    return rig.data("alarm").stream()
        .filter(data -> data.path("name").asText().equals(name))
        .toList();
  }

  @Override
  public void close() {
    rig.close();
  }
}
