package sootline.monitor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import sootline.input.Table;
import sootline.json.Json;
import sootline.smoke.Channels;
import sootline.store.BlockMean;
import sootline.store.Store;
import sootline.store.record.RecordType;
import sootline.store.record.Stamp;

/** Gathers one-second means and block means into telemetry records. */
final class Telemetry {
  /** Long, to spare the SD card; short enough that a power cut takes under 10 s with it. */
  private static final int BATCH_S = 8;

  /** While the disk refuses, an hour of batches waits in memory. Later ones are only counted. */
  private static final int MOST_WAITING = 450;

  private final Store store;
  private final List<String> channels;
  private final boolean simulated;
  private final List<BlockMean> blocks = new ArrayList<>();
  private ObjectNode means = Json.object();
  private ObjectNode qualities = Json.object();
  private Instant start = Instant.EPOCH;
  private int seconds;
  private long unstoredS;

  Telemetry(Store store, List<String> channels, boolean simulated) {
    this.store = store;
    this.channels = channels;
    this.simulated = simulated;
  }

  void add(String channel, StackWatch.Worth worth) {
    qualities.withArrayProperty(channel).add(Table.word(worth));
  }

  void add(BlockMean block) {
    blocks.add(block);
  }

  /** A batch's seconds are dated from its start, so one ends where the clock has stepped. */
  void beginSecond(Instant end) {
    if (Math.abs(end.toEpochMilli() - start.toEpochMilli() - 1000L * (seconds + 1)) > 1000) {
      flush();
    }
  }

  /**
   * Ends a second with the mean of each channel, NaN where it had no reading. It rounds them in
   * place, as they are stored.
   *
   * @return the time that the record gives the second's start, in milliseconds
   */
  long endSecond(double[] values, Instant end) {
    if (seconds == 0) {
      start = end.minusSeconds(1);
    }
    for (int channel = 0; channel < values.length; channel++) {
      String name = channels.get(channel);
      int decimals = name.equals(Channels.SPEED) || name.equals(Channels.TORQUE) ? 1 : 2;
      JsonNode stored = Json.number(values[channel], decimals);
      means.withArrayProperty(name).add(stored);
      values[channel] = stored.asDouble(Double.NaN);
    }
    long startMs = start.toEpochMilli() + 1000L * seconds;
    if (++seconds == BATCH_S) {
      flush();
    }
    return startMs;
  }

  void flush() {
    if (seconds > 0 && store.backlog() >= MOST_WAITING) {
      unstoredS += seconds;
    } else if (seconds > 0) {
      String data = Json.write(data());
      List<BlockMean> closed = List.copyOf(blocks);
      unstoredS = 0;
      store.submit(
          to -> {
            to.append(RecordType.TELEMETRY, data, null);
            for (BlockMean block : closed) {
              to.add(block);
            }
          });
    }
    means = Json.object();
    qualities = Json.object();
    blocks.clear();
    seconds = 0;
  }

  private ObjectNode data() {
    ObjectNode data = Json.object().put("start", Stamp.text(start)).put("seconds", seconds);
    data.set("channels", means);
    if (qualities
            .removeIf(words -> words.valueStream().allMatch(w -> w.asText().equals("ok")))
            .size()
        > 0) {
      data.set("quality", qualities);
    }
    if (!blocks.isEmpty()) {
      ArrayNode list = data.putArray("blocks");
      blocks.forEach(block -> list.add(toJson(block)));
    }
    if (unstoredS > 0) {
      data.put("unstored_s", unstoredS);
    }
    return simulated ? data.put("simulated", true) : data;
  }

  static ObjectNode toJson(BlockMean block) {
    ObjectNode json =
        Json.object().put("channel", block.channel()).put("start", Stamp.text(block.start()));
    json.set("mean", Json.number(block.mean(), 2));
    json.set("max", Json.number(block.max(), 2));
    return json.set("coverage", Json.number(block.coverage(), 3));
  }
}
