package sootline.appliance;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import sootline.acquisition.Acquisition;
import sootline.hal.Outputs;
import sootline.hal.Source;

/** The sources and outputs that are open, and their exchange for others. */
final class Instruments implements AutoCloseable {
  private volatile Acquisition acquisition = new Acquisition(List.of());
  private Outputs outputs = Outputs.NONE;

  /** What to do about a port or a pin that is not to be had. */
  enum IfHeld {
    REFUSE,
    KEEP_TRYING
  }

  Acquisition acquisition() {
    return acquisition;
  }

  Outputs outputs() {
    return outputs;
  }

  /** A source whose settings are the same reads on. */
  void read(List<Source> sources, IfHeld ifHeld) {
    acquisition = acquisition.exchangedFor(sources);
    if (ifHeld == IfHeld.REFUSE) {
      acquisition.start();
    } else {
      acquisition.startEvenIfHeld();
    }
  }

  /**
   * The old pins are let go first, as the new outputs may want them. Only a newly named pin is
   * refused.
   */
  void drive(Supplier<Outputs> lines, Set<Outputs.Line> named, IfHeld ifHeld) {
    outputs.close();
    outputs = lines.get();
    if (ifHeld == IfHeld.REFUSE) {
      outputs.requirePins(named);
    }
  }

  @Override
  public void close() {
    outputs.close();
    acquisition.close();
  }
}
