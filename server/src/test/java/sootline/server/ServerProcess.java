package sootline.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sootline.rig.Ports;
import sootline.system.Program;

/** {@code sootline server} as a process, which can be killed and started again. */
final class ServerProcess implements AutoCloseable {
  final Api api;
  final Path data;

  private final int port = Ports.free();
  private final List<Object> words = new ArrayList<>();
  private Program program;

  ServerProcess(Path data, String brokerUrl, Object... flags)
      throws IOException, InterruptedException {
    this.data = data;
    api =
        new Api(
            "http://127.0.0.1:" + port + "/",
            Program.must(Program.LAUNCHER, "server", "token", "--data", data));
    words.addAll(
        List.of(Program.LAUNCHER, "server", "--broker", brokerUrl, "--data", data, "--port", port));
    words.addAll(List.of(flags));
    start();
    api.awaitBroker();
  }

  void start() throws IOException {
    program = new Program(data, port, Map.of(), words.toArray());
  }

  Program program() {
    return program;
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    program.close();
  }
}
