package sootline.system;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.tinylog.Logger;
import sootline.hal.serial.PseudoTerminal;
import sootline.rig.Ports;
import sootline.store.History;

/** A configuration, and a meter that sends four channels at 100 Hz into a pseudo-terminal. */
public final class Site implements AutoCloseable {
  public final Path config;
  public final Path data;
  private final Path folder;
  private final int port = Ports.free();
  private final PseudoTerminal terminal = PseudoTerminal.open();
  private final SplittableRandom noise = new SplittableRandom(3);
  private final ScheduledExecutorService meter = Executors.newSingleThreadScheduledExecutor();
  private volatile Supplier<String> lines = () -> idle(1.5);

  public Site(Path folder, Path data) throws IOException {
    this.folder = folder;
    this.data = data;
    config = folder.resolve("sootline.toml");
    configure("");
    var unused = meter.scheduleAtFixedRate(this::send, 0, 10, TimeUnit.MILLISECONDS);
  }

  /** An idling engine's line, with this opacity. */
  public String idle(double opacityPct) {
    return String.format(
        Locale.ROOT,
        "%.1f,%.0f,0,%.0f",
        noise.nextGaussian(opacityPct, 0.1),
        noise.nextGaussian(650, 2),
        noise.nextGaussian(20, 2));
  }

  /** From now on the meter asks this for each line. */
  public void play(Supplier<String> lines) {
    this.lines = lines;
  }

  private void send() {
    try {
      terminal.write((lines.get() + "\r\n").getBytes(StandardCharsets.US_ASCII));
    } catch (IOException e) {
      Logger.trace(e, "Nobody is reading the meter");
    }
  }

  /** Writes the configuration, with some further tables. */
  public Site configure(String more) throws IOException {
    Files.writeString(
        config,
        """
        [device]
        id = "cell-3"
        data_dir = "%s"
        [panel]
        listen = "127.0.0.1:%d"
        [[source]]
        driver = "serial-text"
        port = "%s"
        fields = ["opacity", "speed", "throttle", "torque"]
        %s
        """
            .formatted(data, port, terminal.path(), more));
    return this;
  }

  public Program run(Path launcher, Map<String, String> environment) throws IOException {
    Program unit = new Program(folder, port, environment, launcher, "run", "--config", config);
    try {
      unit.awaitStatus(status -> status.at("/channels/opacity/quality").asText().equals("ok"));
      return unit;
    } catch (AssertionError e) {
      unit.close();
      throw e;
    }
  }

  public Program run() throws IOException {
    return run(Program.LAUNCHER, Map.of());
  }

  /** The meter sends no more. */
  public void silence() {
    meter.shutdownNow();
  }

  public Path serialPort() {
    return terminal.path();
  }

  public String token() throws IOException, InterruptedException {
    return Program.must(Program.LAUNCHER, "provision", "token", "--config", config);
  }

  /** Makes some records at once, and returns when they are committed. */
  public static void makeRecords(Program unit, String token, int count)
      throws IOException, InterruptedException {
    for (int i = 0; i < count; i++) {
      var reply =
          unit.command(
              "set-filters",
              "{\"filters\":[{\"serial\":\"A\",\"certified\":10,\"date\":\"2026-01-01\"}]}",
              token);
      if (reply.statusCode() != 200) {
        throw new AssertionError(reply.body());
      }
    }
  }

  public static List<String> stored(Path data) {
    List<String> lines = new ArrayList<>();
    try (History history = History.open(data)) {
      history.eachRecord(lines::add);
    }
    return lines;
  }

  @Override
  public void close() {
    meter.shutdownNow();
    terminal.close();
  }
}
