package sootline.hal.j1939;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import sootline.hal.SourceInfo;
import sootline.hal.board.Board;
import sootline.hal.source.Channel;
import sootline.hal.source.Device;
import sootline.hal.source.Feed;
import sootline.hal.source.SourceSettings;
import sootline.input.Setting;
import sootline.input.Table;

/** An engine's bus, whichever link it is heard through: its settings, and what its frames mean. */
public final class EngineBus {
  static final Setting BITRATE =
      Setting.number("bitrate", "Bit rate", 0, Integer.MAX_VALUE)
          .usually(250_000)
          .hint("250000 or 500000.")
          .prominent();
  private static final Setting LISTEN_ONLY =
      Setting.flag("listen_only", "Only listen")
          .usually(true)
          .hint("An adapter that takes part at a wrong bit rate disturbs the engine's bus.");
  private static final Setting SOURCE_ADDRESS =
      Setting.number("source_address", "The engine's address", 0, 253).usually(0);
  private static final Setting REFERENCE_TORQUE =
      Setting.number("reference_torque_nm", "Reference torque", 1, 64_255)
          .unit("N·m")
          .hint("For an engine that does not send it.");
  private static final Setting FRICTION =
      Setting.number("friction_pct", "Friction torque", 0, 100)
          .unit("%")
          .hint("For an engine that does not send it.");

  /** A meter's own probe may give the oil's temperature, so it is not taken unasked. */
  private static final List<String> USUAL_CHANNELS =
      J1939Decoder.CHANNELS.stream().filter(name -> !name.equals("oil_temp")).toList();

  public static final List<Setting> KEYS =
      Setting.all(
          SlcanAdapter.PLACE.all(),
          List.of(
              CanInterface.NAME,
              BITRATE,
              LISTEN_ONLY,
              SlcanAdapter.FIRMWARE,
              SOURCE_ADDRESS,
              Channel.pick(J1939Decoder.CHANNELS, USUAL_CHANNELS),
              REFERENCE_TORQUE,
              FRICTION),
          SourceSettings.KEYS);

  static final String CONSENT =
      "add listen_only = false to this source to let it acknowledge frames, which at a wrong"
          + " bitrate disturbs the bus";
  static final String NOT_J1939 =
      "the bus carries frames, but not J1939; check that it is the engine's";

  private final int bitrate;
  private final boolean listenOnly;
  private final int sourceAddress;
  private final double referenceNm;
  private final double frictionPct;
  private final SourceInfo info;

  /** How a CAN interface is to be brought up. */
  public record Wanted(String name, int bitrate, boolean listenOnly) {}

  private EngineBus(Table settings) {
    bitrate = BITRATE.wholeIn(settings);
    if (bitrate != 250_000 && bitrate != 500_000) {
      throw BITRATE.error(settings, "must be 250000 or 500000");
    }
    listenOnly = LISTEN_ONLY.flagIn(settings);
    sourceAddress = SOURCE_ADDRESS.wholeIn(settings);
    referenceNm = REFERENCE_TORQUE.givenNumber(settings).orElse(Double.NaN);
    frictionPct = FRICTION.givenNumber(settings).orElse(Double.NaN);
    info =
        SourceSettings.read(
            settings, Channel.picked(settings, J1939Decoder.CHANNELS, USUAL_CHANNELS));
  }

  /** A CAN interface of the board if the settings name one, and otherwise an slcan adapter. */
  public static Device device(Table settings, Supplier<Board> board) {
    EngineBus bus = new EngineBus(settings);
    return CanInterface.NAME.isIn(settings)
        ? new CanInterface(settings, bus, board.get())
        : new SlcanAdapter(settings, bus);
  }

  /** What a source's settings, already checked, want of a CAN interface, if they name one. */
  public static Optional<Wanted> wanted(Table settings) {
    return CanInterface.NAME
        .givenText(settings)
        .map(
            name -> {
              EngineBus bus = new EngineBus(settings);
              return new Wanted(name, bus.bitrate, bus.listenOnly);
            });
  }

  SourceInfo info() {
    return info;
  }

  int bitrate() {
    return bitrate;
  }

  boolean listenOnly() {
    return listenOnly;
  }

  /** What to check when a link that is open stays empty. */
  String silenceCure() {
    return "check the ignition, the wiring and bitrate"
        + (listenOnly ? ", and that another node acknowledges the engine" : "");
  }

  FrameListener listener(Feed feed) {
    return new Engine(feed);
  }

  /** Made anew for each connection, since the cable may have moved to another engine. */
  private final class Engine implements FrameListener {
    private static final List<String> NO_REFERENCE = List.of("no-reference-torque");
    private static final List<String> NO_FRICTION = List.of("no-friction-torque");

    private final Feed feed;
    private final J1939Decoder decoder = new J1939Decoder(sourceAddress, referenceNm, frictionPct);
    private final double[] values = new double[J1939Decoder.CHANNELS.size()];
    private final int[] valueOfChannel =
        info.channels().stream().mapToInt(J1939Decoder.CHANNELS::indexOf).toArray();
    private final boolean wantsTorque = info.channels().contains("torque");

    Engine(Feed feed) {
      this.feed = feed;
    }

    @Override
    public void frame(long nanos, int id, byte[] data, int length) {
      if ((id & 0xFF) != sourceAddress) {
        feed.overheard("other nodes talk, but not the engine; check source_address");
        return;
      }
      decoder.decode(nanos, id, data, length, values);
      for (int channel = 0; channel < valueOfChannel.length; channel++) {
        if (decoder.failed(valueOfChannel[channel])) {
          feed.fault(channel, "the engine reports an error in this signal; read its fault codes");
        } else {
          feed.put(channel, values[valueOfChannel[channel]]);
        }
      }
      feed.flags(wantsTorque ? lackingForTorque(nanos) : List.of());
      feed.send(nanos);
      decoder.vin().ifPresent(feed::identify);
      decoder.oilTempC().ifPresent(feed::noteOil);
    }

    private List<String> lackingForTorque(long nanos) {
      if (Double.isNaN(decoder.referenceNm())) {
        return NO_REFERENCE;
      }
      return Double.isNaN(decoder.frictionPct(nanos)) ? NO_FRICTION : List.of();
    }
  }
}
