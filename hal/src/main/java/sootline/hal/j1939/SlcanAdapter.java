package sootline.hal.j1939;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.util.List;
import sootline.hal.SourceInfo;
import sootline.hal.serial.Endpoint;
import sootline.hal.serial.Link;
import sootline.hal.serial.LinkedDevice;
import sootline.hal.source.Feed;
import sootline.input.Setting;
import sootline.input.Table;

/** An engine's bus through an slcan adapter, which is never given a frame to send. */
final class SlcanAdapter implements LinkedDevice {
  static final Endpoint.Keys PLACE = new Endpoint.Keys(1_000_000, Endpoint.NO_TCP_PORT);
  static final Setting FIRMWARE =
      Setting.choice("adapter", "The adapter's firmware", Firmware.class).usually(Firmware.LAWICEL);

  private static final long COMMAND_GAP_NANOS = 20_000_000;
  private static final String CANNOT_LISTEN_ONLY =
      "a CANable's own firmware cannot listen only, so it is kept off the engine's bus; use an"
          + " adapter that can, or "
          + EngineBus.CONSENT;

  private final Endpoint endpoint;
  private final EngineBus bus;
  private final Firmware firmware;

  /** Firmwares differ in how they are opened. */
  enum Firmware {
    LAWICEL,
    CANABLE
  }

  SlcanAdapter(Table settings, EngineBus bus) {
    this.bus = bus;
    String port = settings.text("port").orElse("");
    if (port.matches("(v|sl)?can\\d+")) {
      throw settings.error(
          "port", "names a CAN interface; write interface = \"" + port + "\" in its place");
    }
    if (!settings.has("port") && !settings.has("host")) {
      throw settings.error(
          "port",
          "is missing; name an slcan adapter's, such as \"/dev/ttyACM0\", or give a CAN interface"
              + " as interface = \"can0\"");
    }
    endpoint = PLACE.in(settings);
    firmware = FIRMWARE.choiceIn(settings, Firmware.class);
  }

  @Override
  public SourceInfo info() {
    return bus.info();
  }

  @Override
  public Endpoint endpoint() {
    return endpoint;
  }

  @Override
  public String silenceCure() {
    // A CANable does not answer L, or any other command.
    boolean mayBeCanable = firmware == Firmware.LAWICEL && bus.listenOnly();
    return bus.silenceCure() + (mayBeCanable ? ". A CANable needs adapter = \"canable\"" : "");
  }

  @Override
  public Connection open(Feed feed) throws IOException {
    try {
      return LinkedDevice.super.open(feed);
    } catch (IOException e) {
      // Mending the port would not help, so that is not the cure to give.
      throw barred() ? new IOException(CANNOT_LISTEN_ONLY, e) : e;
    }
  }

  @Override
  public Step begin(Link link, Feed feed) throws IOException {
    // Even a barred adapter is closed, since it stays on the bus after the program that opened it.
    command(link, feed, "C");
    if (barred()) {
      feed.clock().sleep(COMMAND_GAP_NANOS);
      throw new IOException(CANNOT_LISTEN_ONLY);
    }
    command(link, feed, bus.bitrate() == 250_000 ? "S5" : "S6");
    for (String command : opening()) {
      command(link, feed, command);
    }
    return new SlcanReader(link, feed, bus.listener(feed))::read;
  }

  private boolean barred() {
    return firmware == Firmware.CANABLE && bus.listenOnly();
  }

  /** M1 asks for silence. A CANable's own firmware undoes it at O, but another may keep it. */
  private List<String> opening() {
    return switch (firmware) {
      case LAWICEL -> List.of(bus.listenOnly() ? "L" : "O");
      case CANABLE -> List.of("M1", "O");
    };
  }

  private static void command(Link link, Feed feed, String command) throws IOException {
    feed.clock().sleep(COMMAND_GAP_NANOS);
    link.write((command + "\r").getBytes(StandardCharsets.US_ASCII));
  }
}
