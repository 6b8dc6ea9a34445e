package sootline.setup;

import java.util.Optional;
import sootline.provisioning.Host;
import sootline.provisioning.PanelSettings;
import sootline.provisioning.UnitSettings;

/** Where a unit's settings are kept, if anywhere, and the system that acts on its network's. */
public record Origin(Optional<UnitSettings> settings, Optional<Host> host) {
  public static final Origin NONE = new Origin(Optional.empty(), Optional.empty());

  /**
   * Whether the page may be all that someone has to mend a setting with. Such a unit starts even if
   * a port is not to be had, and keeps trying.
   */
  public boolean mustComeUp() {
    return host.isPresent() || sparePage().isPresent();
  }

  /** Where the page can be while its own address cannot be listened on. */
  public Optional<PanelSettings> sparePage() {
    return settings.flatMap(UnitSettings::panelWithoutEdits);
  }
}
