package sootline.rig;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import sootline.hal.Clock;
import sootline.hal.Health;
import sootline.hal.Sink;
import sootline.hal.Source;
import sootline.hal.SourceInfo;
import sootline.hal.analog.Ads1115Twin;
import sootline.hal.board.SimulatedBoard;
import sootline.hal.drivers.Drivers;
import sootline.hal.j1939.EngineTwin;
import sootline.hal.serial.PseudoTerminal;
import sootline.hal.sim.SimulatedCell;
import sootline.hal.source.Device;
import sootline.hal.source.Feed;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Twin;
import sootline.input.Toml;

/**
 * Puts real drivers between the simulator and the unit: a 4–20 mA loop into an ADS1115, and an
 * slcan adapter. They have no threads here; each of the simulator's readings steps them once.
 */
public final class WiredCell implements Sink {
  private static final long READING_NANOS = 100_000_000;
  private static final String METER =
      """
      driver = "ads1115"
      rate_hz = 10
      delay_s = 0.034  # half a conversion: here the signal stands still until the next reading
      path_length_m = 0.127
      input = [{ pin = 2, milliamps = [4, 20], shunt_ohms = 150 }]
      """;

  private final PseudoTerminal adapter;
  private final OwnTime meterTime = new OwnTime();
  private final OwnTime busTime = new OwnTime();
  private final Scene scene = new Scene(busTime);
  private final Twin engine = new EngineTwin(scene);
  private final SimulatedBoard board = new SimulatedBoard(meterTime);
  private final Stepped meter;
  private final Stepped bus;
  private boolean loopBroken;
  private boolean adapterOpen;

  public WiredCell(PseudoTerminal adapter) {
    this.adapter = adapter;
    board.i2cChips().put(0x48, new Ads1115Twin(meterTime, pin -> pin == 2 ? shuntVolts() : 0));
    meter = new Stepped(METER, meterTime);
    bus = new Stepped("driver = 'j1939'\nport = '" + adapter.path() + "'", busTime);
  }

  /** The sources to use in place of the simulator, which must give ten readings a second. */
  public List<Source> sources(SimulatedCell cell) {
    cell.start(this);
    return List.of(meter, bus);
  }

  public void breakLoop(boolean broken) {
    loopBroken = broken;
  }

  @Override
  public void readings(long nanos, double[] values) {
    scene.set("opacity", values[0]).set("speed", values[1]);
    scene.set("throttle", values[2]).set("torque", values[3]);
    meterTime.nanos = nanos;
    busTime.nanos = nanos;
    try {
      meter.connection.step();
      sendEngineFrames();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void fault(long nanos, int channel, String reason) {
    throw new AssertionError("the simulator has no faults to report: " + reason);
  }

  private double shuntVolts() {
    return loopBroken ? 0 : (4 + 0.16 * scene.value("opacity")) * 0.150;
  }

  private void sendEngineFrames() throws IOException {
    byte[] command = new byte[1];
    while (!adapterOpen) {
      if (adapter.read(command) == 1) {
        engine.hear(command[0]);
        adapterOpen = !engine.tick().isEmpty();
      }
    }
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    long speedsDue = bus.speeds;
    for (long passed = 0; passed < READING_NANOS; passed += Twin.TICK_NANOS) {
      engine.tick().forEach(frames::writeBytes);
      speedsDue++;
    }
    adapter.write(frames.toByteArray());
    while (bus.speeds < speedsDue) {
      bus.connection.step();
    }
  }

  /** Time as one driver sees it: its waits pass at once. */
  private static final class OwnTime implements Clock {
    private long nanos;

    @Override
    public long nanos() {
      return nanos;
    }

    @Override
    public void sleep(long more) {
      nanos += more;
    }
  }

  private final class Stepped implements Source, Sink {
    private final Device device;
    private final Feed feed;
    private Device.Connection connection;
    private Sink unit;
    private long speeds;

    Stepped(String settings, Clock clock) {
      device = Drivers.device(Toml.parse("rig", settings), () -> board);
      feed = new Feed(device.info(), this, clock);
    }

    @Override
    public SourceInfo info() {
      return device.info();
    }

    @Override
    public void start(Sink sink) {
      unit = sink;
      try {
        connection = device.open(feed);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void readings(long nanos, double[] values) {
      speeds += Double.isNaN(values[0]) ? 0 : 1;
      unit.readings(nanos, values);
    }

    @Override
    public void fault(long nanos, int channel, String reason) {
      unit.fault(nanos, channel, reason);
    }

    @Override
    public Health health() {
      return feed.health();
    }

    @Override
    public void close() {
      connection.close();
    }
  }
}
