package sootline.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import sootline.hal.Clock;
import sootline.hal.drivers.Twins;
import sootline.hal.twin.Fault;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Served;
import sootline.hal.twin.Twin;
import sootline.hal.twin.TwinPort;
import sootline.hal.twin.TwinSocket;
import sootline.input.BadInput;
import sootline.input.FileErrors;
import sootline.input.Table;
import sootline.input.Toml;

/** An instrument's twin on a port, with an engine to measure and commands to disturb it. */
public final class TwinBench implements AutoCloseable {
  private static final Set<String> PARTIAL_FLOW = Set.of("nht-6", "mqy-200", "flb-100", "cap3030");

  private final String driver;
  private final Scene scene = new Scene(Clock.SYSTEM);
  private final Map<String, Runnable> faults = new LinkedHashMap<>();
  private final double pathLengthM;
  private final RevvingEngine engine;
  private final Path link;
  private final boolean onTcp;
  private final Served served;

  /** Serves nothing until it is told to {@code plug} in. */
  public TwinBench(String driver, Optional<Path> port, Optional<Integer> tcp) {
    if (!Twins.NAMES.contains(driver)) {
      throw new BadInput(
          "simulate: no twin of \"%s\" can be served on a port; give one of %s"
              .formatted(driver, String.join(", ", Twins.NAMES)));
    }
    if (tcp.isPresent() && (port.isPresent() || tcp.get() < 0 || tcp.get() > 65_535)) {
      throw new BadInput("simulate: give either --port PATH, or --tcp with 0 to 65535");
    }
    this.driver = driver;
    onTcp = tcp.isPresent();
    pathLengthM = PARTIAL_FLOW.contains(driver) ? 0.43 : 0.127;
    engine = new RevvingEngine(scene, pathLengthM);
    Twin twin = Twins.of(driver, scene, onTcp);
    String name = "sootline-" + driver + "-" + ProcessHandle.current().pid();
    link = port.orElse(Path.of(System.getProperty("java.io.tmpdir"), name));
    served = onTcp ? new TwinSocket(twin, scene, tcp.get()) : new TwinPort(twin, scene, link);
    Set<Fault> own = EnumSet.copyOf(served.faults());
    own.addAll(twin.faults());
    own.forEach(fault -> faults.put(Table.word(fault), () -> scene.suffer(fault)));
    RevvingEngine.FAULTS.forEach(
        fault -> faults.put(Table.word(fault), () -> engine.suffer(fault)));
  }

  /** A whole configuration file that reads this twin, and marks its records as simulated. */
  public String configuration() {
    Map<String, Object> source = new LinkedHashMap<>();
    source.put("driver", driver);
    source.putAll(served.settings());
    source.put("simulated", true);
    if (!driver.equals("j1939")) {
      source.put("path_length_m", pathLengthM);
    }
    source.putAll(Twins.settings(driver));
    return """
        [device]
        id = "simulated"
        data_dir = "simulated-data"

        [panel]
        listen = "127.0.0.1:8080"

        """
        + Toml.write(Map.of("source", List.of(source))).strip();
  }

  public String help() {
    return """
        A simulated %s is on %s until Ctrl-C. Type:
          opacity PCT                  a steady reading: 0 for a zero, 100 for a span
          stack                        the engine's smoke again
          drive THROTTLE RPM SECONDS   take the engine over, and ramp it to a speed
          fault NAME                   %s
          mend                         end every fault
          unplug, plug\
        """
        .formatted(driver, place(), faultNames());
  }

  public void advance() {
    engine.advance();
  }

  /** Carries out one typed command, or throws BadInput. */
  public void obey(String line) {
    List<String> words = List.of(line.strip().split("\\s+", -1));
    switch (words.get(0) + "/" + (words.size() - 1)) {
      case "/0" -> {}
      case "opacity/1" -> engine.show(number("opacity", words.get(1), 100));
      case "stack/0" -> engine.showSmoke();
      case "drive/3" ->
          engine.drive(
              number("throttle", words.get(1), 100),
              number("rpm", words.get(2), 2300),
              number("seconds", words.get(3), 3600));
      case "fault/1" -> fault(words.get(1)).run();
      case "mend/0" -> {
        scene.mend();
        engine.mend();
      }
      case "plug/0" -> plug();
      case "unplug/0" -> close();
      default -> throw new BadInput("simulate: that is not a command. " + help());
    }
  }

  @Override
  public void close() {
    try {
      served.unplug();
    } catch (IOException e) {
      throw FileErrors.explain(link, e);
    }
  }

  private void plug() {
    try {
      // A twin that was killed leaves its link behind, pointing at nothing.
      if (!onTcp
          && Files.isSymbolicLink(link)
          && !Files.exists(link)
          && Files.readSymbolicLink(link).startsWith("/dev/pts")) {
        Files.delete(link);
      }
      served.plug();
    } catch (IOException e) {
      throw onTcp
          ? new BadInput("simulate: " + place() + ": " + e.getMessage() + "; choose another", e)
          : FileErrors.explain(link, e);
    }
  }

  private String place() {
    return onTcp ? "TCP port " + served.settings().get("tcp_port") : link.toString();
  }

  private Runnable fault(String name) {
    return Optional.ofNullable(faults.get(name))
        .orElseThrow(
            () -> new BadInput("simulate: this twin has no such fault; give " + faultNames()));
  }

  private String faultNames() {
    return String.join(", ", faults.keySet());
  }

  private static double number(String name, String typed, double most) {
    Object value = typed.matches("-?\\d+(\\.\\d*)?") ? Double.valueOf(typed) : typed;
    return Table.of("simulate", Map.of(name, value)).number(name, 0, most).orElseThrow();
  }
}
