package sootline.procedure;

import java.util.List;
import sootline.input.BadInput;
import sootline.procedure.meter.SheetMeter;
import sootline.smoke.Channels;

/** Finds a procedure's channels among those of a trace. */
public record Columns(String procedure, List<String> channels) {
  public static final int ABSENT = -1;

  /** The place of a channel, or {@link #ABSENT}. */
  public int find(String channel) {
    return channels.indexOf(channel);
  }

  /** The place of a channel that is needed; {@code purpose} reads "to find the modes". */
  public int require(String channel, String purpose) {
    if (!channels.contains(channel)) {
      throw new BadInput(
          "the trace has no %s channel (column %s); the %s test needs it %s, so record it too"
              .formatted(channel, Channels.column(channel), procedure, purpose));
    }
    return find(channel);
  }

  /** The place of each meter's channel. */
  public int[] of(List<SheetMeter> meters) {
    return meters.stream()
        .mapToInt(meter -> require(meter.channel(), "for the sheet's meter " + meter.number()))
        .toArray();
  }

  /** Refuses a stack that was measured and would go unjudged. */
  void requireDescribed(List<SheetMeter> meters) {
    List<String> described = meters.stream().map(SheetMeter::channel).toList();
    for (String channel : channels) {
      if (Channels.isOpacity(channel) && !described.contains(channel)) {
        throw new BadInput(
            "the trace has the channel %s, but the sheet has no [[meter]] for it; add one with its"
                    .formatted(channel)
                + " path length and checks, since every stack that was measured is judged");
      }
    }
  }
}
