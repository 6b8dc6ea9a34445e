package sootline.hal.j1939;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import sootline.hal.SourceInfo;
import sootline.hal.serial.Endpoint;
import sootline.hal.serial.Link;
import sootline.hal.serial.LinkedDevice;
import sootline.hal.source.Channel;
import sootline.hal.source.Feed;
import sootline.hal.source.SourceSettings;
import sootline.input.Table;

/** An engine's bus through an slcan adapter, which is opened to listen and never to send. */
public final class EngineBus implements LinkedDevice {
  private static final long COMMAND_GAP_NANOS = 20_000_000;

  private final Endpoint endpoint;
  private final List<String> commands;
  private final int sourceAddress;
  private final double referenceNm;
  private final double frictionPct;
  private final SourceInfo info;

  /** Firmwares differ in how they are told to listen only. */
  enum Adapter {
    LAWICEL,
    CANABLE
  }

  public EngineBus(Table settings) {
    endpoint = Endpoint.of(settings, 1_000_000, Endpoint.NO_TCP_PORT);
    String bitrate =
        switch (settings.whole("bitrate", 0, Integer.MAX_VALUE, 250_000)) {
          case 250_000 -> "S5";
          case 500_000 -> "S6";
          default -> throw settings.error("bitrate", "must be 250000 or 500000");
        };
    // L opens the channel by itself. O would open it to acknowledge frames, unless M1 came first.
    commands =
        switch (settings.choice("adapter", Adapter.class).orElse(Adapter.LAWICEL)) {
          case LAWICEL -> List.of("C", bitrate, "L");
          case CANABLE -> List.of("C", bitrate, "M1", "O");
        };
    sourceAddress = settings.whole("source_address", 0, 253, 0);
    referenceNm = settings.number("reference_torque_nm", 1, 64_255).orElse(Double.NaN);
    frictionPct = settings.number("friction_pct", 0, 100).orElse(Double.NaN);
    List<String> all = J1939Decoder.CHANNELS;
    info = SourceSettings.read(settings, Channel.picked(settings, all, all));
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
  public Step begin(Link link, Feed feed) throws IOException {
    for (String command : commands) {
      feed.clock().sleep(COMMAND_GAP_NANOS);
      link.write((command + "\r").getBytes(StandardCharsets.US_ASCII));
    }
    return new SlcanReader(link, feed, new Engine(feed))::read;
  }

  /** Made anew for each connection, since the cable may have moved to another engine. */
  private final class Engine implements SlcanReader.Listener {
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
    }

    private List<String> lackingForTorque(long nanos) {
      if (Double.isNaN(decoder.referenceNm())) {
        return NO_REFERENCE;
      }
      return Double.isNaN(decoder.frictionPct(nanos)) ? NO_FRICTION : List.of();
    }
  }
}
