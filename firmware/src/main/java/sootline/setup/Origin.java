package sootline.setup;

import java.util.Optional;
import sootline.provisioning.Host;
import sootline.provisioning.UnitSettings;

/** Where a unit's settings are kept, if anywhere, and the system that acts on its network's. */
public record Origin(Optional<UnitSettings> settings, Optional<Host> host) {
  public static final Origin NONE = new Origin(Optional.empty(), Optional.empty());
}
