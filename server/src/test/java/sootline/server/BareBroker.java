package sootline.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import sootline.rig.Ports;
import sootline.system.Mosquitto;
import sootline.system.Program;

/** Mosquitto on loopback with no persistence, so that a kill loses all that it has acknowledged. */
final class BareBroker implements AutoCloseable {
  final int port = Ports.free();

  private final Path settings;
  private Program program;

  BareBroker(Path folder, String more) throws IOException {
    settings =
        Files.writeString(
            folder.resolve("mosquitto-" + port + ".conf"),
            "listener " + port + " 127.0.0.1\nallow_anonymous true\n" + more + "\n");
    start();
  }

  String url() {
    return "tcp://127.0.0.1:" + port;
  }

  void start() throws IOException {
    program = new Program(settings.getParent(), port, Map.of(), Mosquitto.PROGRAM, "-c", settings);
    Api.see(() -> assertThat(program.log()).contains("running"));
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    program.close();
  }
}
