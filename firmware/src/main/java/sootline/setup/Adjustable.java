package sootline.setup;

import java.util.List;
import sootline.hal.Source;
import sootline.provisioning.Configuration;

/** A running appliance, as far as a change of its settings is concerned. */
public interface Adjustable {
  /** The configuration in force. Its sources may not be the ones that are reading. */
  Configuration configuration();

  List<Source> sources();

  /** Throws {@link BadInput} for all that can be known to fail without touching anything. */
  void check(Configuration next, Touched touched);

  /** Restarts what is touched. If it throws, {@link #putBack} mends all. */
  void adjust(Configuration next, Touched touched);

  /** The same for settings that were in force, whose ports and pins it keeps asking for. */
  void putBack(Configuration former, Touched touched);

  /** Whether the last adjustment has reached every part. */
  boolean settled();
}
