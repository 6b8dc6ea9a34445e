package sootline.monitor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The uplink as its thread last saw it.
 *
 * @param error what keeps records from arriving as they should, with the cure
 * @param warnings certificates that end soon
 * @param receipts whether only a server's receipt makes a record delivered
 * @param receiptAgeS the time since the last one came, or NaN
 */
public record LinkState(
    boolean configured,
    boolean connected,
    @Nullable String error,
    List<String> warnings,
    boolean receipts,
    double receiptAgeS) {
  public static final LinkState NONE =
      new LinkState(false, false, null, List.of(), false, Double.NaN);
}
