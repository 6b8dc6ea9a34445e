package sootline.hal.modbus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sootline.hal.Health;
import sootline.hal.SourceInfo;
import sootline.hal.serial.Arrears;
import sootline.hal.serial.Endpoint;
import sootline.hal.serial.Exchange;
import sootline.hal.serial.Link;
import sootline.hal.serial.LinkedDevice;
import sootline.hal.serial.Polling;
import sootline.hal.serial.SerialEndpoint;
import sootline.hal.serial.SharedLine;
import sootline.hal.source.Feed;
import sootline.hal.source.Signal;
import sootline.hal.source.SourceSettings;
import sootline.input.Setting;
import sootline.input.Table;

/** A Modbus instrument. It is only ever read, and a round of reads gives a whole row or none. */
public final class ModbusMeter implements LinkedDevice {
  private static final Endpoint.Keys PLACE = new Endpoint.Keys(9600, 502);
  private static final Polling.Keys POLLING = new Polling.Keys(10, 100, 0.45);
  private static final Setting UNIT =
      Setting.number("unit", "Modbus address", 0, 255).usually(1).prominent();
  private static final Setting RTU_OVER_TCP =
      Setting.flag("rtu_over_tcp", "RTU over TCP")
          .usually(false)
          .hint("For a serial device server.");
  private static final Setting REGISTERS =
      Setting.tables("register", "Register", Register.KEYS).prominent();
  private static final Setting STATUS =
      Setting.tables("status", "Status bit", StatusBit.KEYS)
          .hint("While one is raised, the readings stop.");
  public static final List<Setting> KEYS =
      Setting.all(
          PLACE.all(),
          List.of(RTU_OVER_TCP, UNIT, REGISTERS, STATUS),
          POLLING.all(),
          SourceSettings.KEYS);

  private final Endpoint endpoint;
  private final Wrapping envelope;
  private final int unit;
  private final List<Register> registers;
  private final List<StatusBit> statusBits;
  private final List<RegisterRun> reads;
  private final SourceInfo info;
  private final Polling polling;
  private final Arrears arrears;
  private final List<Decoder> decoders;

  /** Counted across openings, since a shared connection may outlive this source's part in it. */
  private final AtomicInteger transactions = new AtomicInteger();

  public ModbusMeter(Table settings) {
    endpoint = PLACE.in(settings);
    boolean serial = endpoint instanceof SerialEndpoint;
    envelope = serial || RTU_OVER_TCP.flagIn(settings) ? Wrapping.RTU : Wrapping.TCP;
    unit = (envelope == Wrapping.RTU ? UNIT.within(1, 247) : UNIT).wholeIn(settings);
    registers = REGISTERS.tablesIn(settings).stream().map(r -> Register.of(r, settings)).toList();
    if (registers.isEmpty()) {
      throw settings.missing(REGISTERS.key(), "add a [[source.register]] table for each channel");
    }
    statusBits = STATUS.tablesIn(settings).stream().map(StatusBit::of).toList();
    Stream<RegisterRun> values = registers.stream().map(Register::block);
    reads =
        RegisterRun.joined(
            Stream.concat(values, statusBits.stream().map(StatusBit::block)).toList());
    List<Signal> signals = registers.stream().map(Register::signal).toList();
    info = SourceSettings.read(settings, Signal.channels(signals));
    String suspects = "unit, " + (serial ? "" : "rtu_over_tcp and ") + endpoint.suspects();
    polling = POLLING.in(settings, suspects).pausingAtLeast(frameGapNanos());
    long shapes = reads.stream().map(read -> List.of(read.kind(), read.count())).distinct().count();
    arrears = new Arrears(polling, envelope == Wrapping.RTU && shapes < reads.size());
    decoders =
        IntStream.range(0, registers.size())
            .mapToObj(channel -> new Decoder(registers.get(channel), channel))
            .toList();
  }

  @Override
  public SourceInfo info() {
    return info;
  }

  @Override
  public Endpoint endpoint() {
    return endpoint;
  }

  @Override
  public String silenceCure() {
    return polling.silenceCure();
  }

  @Override
  public Link connect() throws IOException {
    return SharedLine.join(endpoint, unit);
  }

  @Override
  public Step begin(Link link, Feed feed) {
    Exchange exchange = new Exchange(link, feed, polling, arrears);
    Master master = new Master(exchange, feed, envelope, unit, transactions);
    return exchange.pace(() -> round(master, exchange, feed));
  }

  /** RTU frames are told apart by a silence of 3.5 characters, and of at least 1.75 ms. */
  private long frameGapNanos() {
    return endpoint instanceof SerialEndpoint line
        ? Math.max(1_750_000, Math.round(3.5 * 11e9 / line.baud()))
        : 0;
  }

  private void round(Master master, Exchange exchange, Feed feed) throws IOException {
    List<int[]> replies = new ArrayList<>();
    for (RegisterRun block : reads) {
      Optional<int[]> words = master.read(block);
      if (words.isEmpty()) {
        return;
      }
      replies.add(words.get());
    }
    List<String> raised =
        statusBits.stream()
            .filter(status -> status.raised(words(status.block(), replies)[0]))
            .map(StatusBit::name)
            .toList();
    String report = "the instrument reports " + String.join(", ", raised);
    List<String> passing = List.of(Health.WARMING_UP, Health.ZEROING);
    if (raised.isEmpty()) {
      send(replies, exchange.repliedNanos(), feed);
    } else if (passing.containsAll(raised)) {
      feed.flags(raised);
      feed.withhold(report + "; wait for it");
    } else {
      // The passing states hold back the fault alarm, so they are not shown beside a fault.
      feed.flags(raised.stream().filter(name -> !passing.contains(name)).toList());
      feed.refused(report + "; see its manual");
    }
  }

  private void send(List<int[]> replies, long nanos, Feed feed) {
    boolean suspect = false;
    for (int channel = 0; channel < registers.size(); channel++) {
      int[] words = words(registers.get(channel).block(), replies);
      decoders.get(channel).put(words, feed);
      suspect |= decoders.get(channel).suspect(words);
    }
    feed.flags(suspect ? List.of(Health.REGISTER_AT_LIMIT) : List.of());
    feed.send(nanos);
  }

  private int[] words(RegisterRun part, List<int[]> replies) {
    int read = 0;
    while (!reads.get(read).holds(part)) {
      read++;
    }
    int from = part.address() - reads.get(read).address();
    return Arrays.copyOfRange(replies.get(read), from, from + part.count());
  }
}
