package sootline.setup;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sootline.hal.Outputs;
import sootline.hal.gpio.PinOutputs;
import sootline.provisioning.Configuration;
import sootline.provisioning.Edit;

/** What a change of settings reaches. */
public record Touched(List<Edit> edits) {
  public boolean sources() {
    return any(Configuration.SOURCES);
  }

  public boolean outputs() {
    return any("outputs");
  }

  /** The outputs whose pin is another than before. */
  public Set<Outputs.Line> pins() {
    return Stream.of(Outputs.Line.values())
        .filter(line -> any("outputs." + PinOutputs.key(line)))
        .collect(Collectors.toSet());
  }

  /** Whether the monitor has to begin anew. It follows its other settings as it runs. */
  public boolean station() {
    return sources() || outputs() || any("stack", "monitor.block_s", "device.time_zone");
  }

  /** The drift limit is a check's tolerance, and the page is a technician's coach. */
  boolean bearsOnATest() {
    return station() || any("monitor", "alarm.drift", "panel", "network", "device");
  }

  boolean host() {
    return sources() || any("network");
  }

  /** The edits after which a phone may no longer reach the page. */
  List<Edit> risky(boolean onTheImage) {
    boolean page = edits.stream().anyMatch(edit -> edit.table().equals("panel") && !onlyAdds(edit));
    return edits.stream()
        .filter(
            edit ->
                edit.table().equals("panel")
                    ? page
                    : onTheImage
                        && edit.table().equals("network")
                        && !edit.key().equals("network.time_server"))
        .toList();
  }

  private static boolean onlyAdds(Edit edit) {
    return edit.value().orElse("") instanceof List<?> names
        && edit.was().orElse(List.of()) instanceof List<?> former
        && names.containsAll(former);
  }

  private boolean any(String... keys) {
    return edits.stream()
        .anyMatch(
            edit -> Stream.of(keys).anyMatch(key -> (edit.key() + ".").startsWith(key + ".")));
  }
}
