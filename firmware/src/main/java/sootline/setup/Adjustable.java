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

  /** Restarts what is touched. If it throws, a call with the former configuration mends all. */
  void adjust(Configuration next, Touched touched);

  /** Whether the last adjustment has reached every part. */
  boolean settled();
}
