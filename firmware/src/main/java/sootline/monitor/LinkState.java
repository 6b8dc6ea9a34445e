package sootline.monitor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The uplink as its thread last saw it.
 *
 * @param error why it is not connected, with the cure
 * @param warnings certificates that end soon
 */
public record LinkState(
    boolean configured, boolean connected, @Nullable String error, List<String> warnings) {
  public static final LinkState NONE = new LinkState(false, false, null, List.of());
}
