package sootline.appliance;

import java.util.List;
import java.util.function.Supplier;
import sootline.acquisition.Acquisition;
import sootline.hal.Outputs;
import sootline.hal.Source;

/** The sources and outputs that are open, and their exchange for others. */
final class Instruments implements AutoCloseable {
  private volatile Acquisition acquisition = new Acquisition(List.of());
  private Outputs outputs = Outputs.NONE;

  Acquisition acquisition() {
    return acquisition;
  }

  Outputs outputs() {
    return outputs;
  }

  /**
   * A source whose settings are the same reads on. After a failure, call it with the former ones.
   */
  void read(List<Source> sources) {
    acquisition = acquisition.exchangedFor(sources);
    acquisition.start();
  }

  /** At the start of a unit that must come up whatever holds its ports. */
  void readEvenIfHeld(List<Source> sources) {
    acquisition = new Acquisition(sources);
    acquisition.startEvenIfHeld();
  }

  /** The old pins are let go first, as the new outputs may want them. */
  void drive(Supplier<Outputs> lines) {
    outputs.close();
    outputs = Outputs.NONE;
    outputs = lines.get();
  }

  @Override
  public void close() {
    outputs.close();
    acquisition.close();
  }
}
