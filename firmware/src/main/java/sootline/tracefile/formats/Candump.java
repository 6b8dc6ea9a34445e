package sootline.tracefile.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import sootline.hal.j1939.J1939Decoder;
import sootline.json.Json;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;
import sootline.tracefile.bytes.ByteSource;
import sootline.tracefile.columns.Assignment;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Mapping;
import sootline.tracefile.columns.Remarks;
import sootline.tracefile.table.Layout;
import sootline.tracefile.table.Rows;

/** A candump log of J1939, decoded as the live driver would. Its columns are the signals. */
final class Candump implements Rows {
  private static final int ENGINE_SPEED_GROUP = 61444;
  private static final int MOST_ENGINES = 8;

  /** A node on a bus. */
  private record Sender(String bus, int address) {}

  private final CanFrames frames;
  private final String bus;
  private final J1939Decoder decoder;
  private final int[] signals;
  private final double[] values = new double[J1939Decoder.CHANNELS.size()];
  private double seconds = Double.NEGATIVE_INFINITY;

  private Candump(ByteSource source, Sender engine, int[] signals) {
    this.frames = new CanFrames(source);
    this.bus = engine.bus;
    this.decoder = new J1939Decoder(engine.address);
    this.signals = signals;
  }

  static boolean isFrame(String line) {
    return line.matches("\\(\\d+\\.\\d+\\) +\\S+ +\\p{XDigit}{3,8}(#| +\\[).*");
  }

  static Layout layout(ByteSource source, Mapping mapping, Remarks remarks) {
    Sender engine = engine(source, mapping, remarks);
    int[] signals = signalsOf(source, engine);
    if (signals.length == 0) {
      throw remarks.error(
          "has no J1939 engine signal from source address %d; record the engine's bus, or set"
                  .formatted(engine.address)
              + " source_address in the sheet's [trace] table");
    }
    List<Column> columns = new ArrayList<>();
    for (int signal : signals) {
      String channel = J1939Decoder.CHANNELS.get(signal);
      columns.add(new Column(columns.size(), channel, Channels.unit(channel), Content.NUMBER));
    }
    return new Layout(
        Json.object()
            .put("format", "candump")
            .put("bus", engine.bus)
            .put("source_address", engine.address),
        new Assignment(columns, 1, mapping, remarks),
        List.of(),
        true,
        List.of(new Layout.Strand(columns, () -> new Candump(source, engine, signals))));
  }

  @Override
  public boolean next() {
    while (frames.next()) {
      long nanos = Math.round(frames.seconds() * 1e9);
      if (frames.isOn(bus)
          && decoder.decode(nanos, frames.id(), frames.data(), frames.length(), values)) {
        if (frames.seconds() < seconds) {
          throw frames.error(
              "time runs backwards by %s s; log with absolute times, as candump -l does"
                  .formatted(Decimals.text(seconds - frames.seconds(), 6)));
        }
        seconds = frames.seconds();
        return true;
      }
    }
    return false;
  }

  @Override
  public double seconds() {
    return seconds;
  }

  @Override
  public double value(int column) {
    return values[signals[column]];
  }

  @Override
  public long line() {
    return frames.line();
  }

  @Override
  public void close() {
    frames.close();
  }

  /** The lowest address that sends engine speed, unless the sheet names one. */
  private static Sender engine(ByteSource source, Mapping mapping, Remarks remarks) {
    Set<Sender> senders = new LinkedHashSet<>();
    Optional<String> firstBus = Optional.empty();
    try (CanFrames frames = new CanFrames(source)) {
      while (frames.next() && senders.size() < MOST_ENGINES) {
        firstBus = firstBus.isPresent() ? firstBus : Optional.of(frames.bus());
        int address = frames.id() & 0xFF;
        if ((frames.id() >> 8 & 0x3FFFF) == ENGINE_SPEED_GROUP
            && mapping.sourceAddress().orElse(address) == address) {
          senders.add(new Sender(frames.bus(), address));
        }
      }
    }
    Sender engine =
        senders.stream()
            .min(Comparator.comparingInt(Sender::address))
            .orElse(new Sender(firstBus.orElse(""), mapping.sourceAddress().orElse(0)));
    if (senders.size() > 1) {
      remarks.note(
          "several nodes send engine speed; address %d on %s is read"
              .formatted(engine.address, engine.bus));
    }
    return engine;
  }

  private static int[] signalsOf(ByteSource source, Sender engine) {
    boolean[] sent = new boolean[J1939Decoder.CHANNELS.size()];
    try (Candump rows = new Candump(source, engine, new int[0])) {
      while (rows.next()) {
        for (int signal = 0; signal < sent.length; signal++) {
          sent[signal] |= !Double.isNaN(rows.values[signal]);
        }
      }
    }
    return IntStream.range(0, sent.length).filter(signal -> sent[signal]).toArray();
  }
}
