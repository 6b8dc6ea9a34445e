package sootline.demo;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.procedure.catalog.Procedures;

/** The flags of {@code sootline demo}, checked. */
public record DemoOptions(
    String procedure,
    double speed,
    Optional<Integer> port,
    Optional<Path> data,
    Optional<String> broker,
    Set<String> faults,
    boolean once,
    boolean manual,
    boolean login) {
  static final double FASTEST = 10_000;

  /** The names that {@code --fault} and the {@code simulate} command take. */
  public static final List<String> FAULTS = Stream.of(Fault.values()).map(Table::word).toList();

  public DemoOptions {
    if (!Procedures.names().contains(procedure)) {
      throw new BadInput(
          "--procedure is \""
              + procedure
              + "\"; give one of "
              + String.join(", ", Procedures.names()));
    }
    if (!(speed >= 0.1 && speed <= FASTEST)) {
      throw new BadInput("--speed is " + speed + "; give 0.1 to 10000");
    }
    if (port.filter(number -> number < 0 || number > 65_535).isPresent()) {
      throw new BadInput("--port is " + port.get() + "; give 1 to 65535, or 0 for a free one");
    }
  }
}
