package sootline.hal.j1939;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import sootline.hal.twin.Fault;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Twin;

/** An slcan adapter on a 250 kbit/s bus, with an engine at address 0 and a gearbox at 3. */
public final class EngineTwin implements Twin {
  /** Made up, with a check digit that fits. */
  public static final String VIN = "1SMULATE5TW000001";

  private static final int REFERENCE_NM = 2000;
  private static final int FRICTION_PCT = 8;
  private static final int CONFIGURATION_BYTES = 34;
  private static final int GEARBOX = 3;
  private static final byte[] DONE = {'\r'};
  private static final byte[] REFUSED = {7};

  private final Scene scene;
  private final StringBuilder heard = new StringBuilder();
  private final List<byte[]> frames = new ArrayList<>();
  private boolean open;
  private boolean active;
  private boolean rightRate;
  private long ticks;

  public EngineTwin(Scene scene) {
    this.scene = scene;
  }

  @Override
  public List<byte[]> hear(byte next) {
    if (next != '\r') {
      heard.append((char) next).setLength(Math.min(32, heard.length()));
      return List.of();
    }
    String command = heard.toString();
    heard.setLength(0);
    boolean obeyed = obey(command);
    return scene.has(Fault.NO_LISTEN_ONLY) ? List.of() : List.of(obeyed ? DONE : REFUSED);
  }

  @Override
  public List<byte[]> tick() {
    frames.clear();
    open &= !scene.has(Fault.REFUSING);
    if (open && rightRate) {
      fastGroups();
      slowGroups();
      int tick = (int) (ticks % 250);
      byte[] configuration = absent(CONFIGURATION_BYTES).putShort(19, (short) REFERENCE_NM).array();
      broadcast(tick, J1939Decoder.ENGINE_CONFIGURATION, configuration);
      broadcast(
          tick - 30,
          J1939Decoder.VEHICLE_IDENTIFICATION,
          (VIN + "*").getBytes(StandardCharsets.US_ASCII));
      ticks++;
    }
    return List.copyOf(frames);
  }

  @Override
  public Set<Fault> faults() {
    return Set.of(Fault.REFUSING, Fault.NO_LISTEN_ONLY, Fault.SENSOR_FAULT);
  }

  /** Whether the adapter takes part in the bus. */
  boolean acknowledges() {
    return open && active;
  }

  private boolean obey(String command) {
    boolean wasOpen = open;
    if (command.equals("C")) {
      open = false;
      return wasOpen;
    }
    String known = scene.has(Fault.NO_LISTEN_ONLY) ? "S[0-8]|O" : "S[0-8]|O|L";
    if (open || scene.has(Fault.REFUSING) || !command.matches(known)) {
      return false;
    }
    active = command.equals("O");
    open = active || command.equals("L");
    rightRate = open ? rightRate : command.equals("S5");
    ticks = 0;
    return true;
  }

  private void fastGroups() {
    double step = REFERENCE_NM / 100.0;
    byte torque = octet("torque", (125 + FRICTION_PCT) * step, step);
    short speed = scene.has(Fault.SENSOR_FAULT) ? (short) 0xFE00 : word("speed", 0, 0.125);
    send(0x0C, J1939Decoder.EEC1, 0, absent(8).put(2, torque).putShort(3, speed));
    if (ticks % 2 == 0) {
      byte load = octet("throttle", 0, 1);
      send(0x0C, J1939Decoder.EEC2, 0, absent(8).put(1, octet("throttle", 0, 0.4)).put(2, load));
    }
    if (ticks % 10 == 0) {
      send(0x18, J1939Decoder.EEC3, 0, absent(8).put(0, (byte) (125 + FRICTION_PCT)));
      send(0x0C, J1939Decoder.EEC1, GEARBOX, absent(8).putShort(3, (short) 0));
    }
  }

  private void slowGroups() {
    if (ticks % 50 == 0) {
      ByteBuffer ambient = absent(8).put(0, octet("barometer", 0, 0.5));
      ambient.putShort(3, word("ambient_temp", 273, 1 / 32.0));
      send(0x18, J1939Decoder.AMBIENT_CONDITIONS, 0, ambient);
      byte coolant = octet("coolant_temp", 40, 1);
      send(
          0x18,
          J1939Decoder.ENGINE_TEMPERATURE,
          0,
          absent(8).put(0, coolant).putShort(2, word("oil_temp", 273, 1 / 32.0)));
    }
    if (ticks % 25 == 0) {
      ByteBuffer intake = absent(8).put(2, octet("manifold_temp", 40, 1));
      intake.put(1, octet("manifold_pressure", -scene.value("barometer"), 2));
      intake.putShort(5, word("exhaust_temp", 273, 1 / 32.0));
      send(0x18, J1939Decoder.INTAKE_CONDITIONS, 0, intake);
    }
  }

  /** A long message goes out every 5 s: an announcement, then a part each 60 ms. */
  private void broadcast(int tick, int group, byte[] message) {
    int size = Broadcast.PART_BYTES;
    int parts = (message.length + size - 1) / size;
    int part = tick / 3;
    if (tick == 0) {
      ByteBuffer head = absent(8).put((byte) Broadcast.CONTROL_BAM);
      head.putShort((short) message.length).put((byte) parts).put(7, (byte) 0);
      send(0x1C, Broadcast.ANNOUNCEMENT, 0, head.putShort(5, (short) group));
    } else if (tick > 0 && tick % 3 == 0 && part <= parts) {
      int from = (part - 1) * size;
      send(
          0x1C,
          Broadcast.PART,
          0,
          absent(8).put((byte) part).put(message, from, Math.min(size, message.length - from)));
    }
  }

  private byte octet(String channel, double offset, double step) {
    return (byte)
        (Double.isNaN(scene.value(channel)) ? 0xFF : scene.counts(channel, offset, step, 0xFA));
  }

  private short word(String channel, double offset, double step) {
    return (short)
        (Double.isNaN(scene.value(channel)) ? 0xFFFF : scene.counts(channel, offset, step, 0xFAFF));
  }

  private static ByteBuffer absent(int length) {
    byte[] data = new byte[length];
    Arrays.fill(data, (byte) 0xFF);
    return ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void send(int priority, int group, int address, ByteBuffer data) {
    HexFormat hex = HexFormat.of().withUpperCase();
    String id = hex.toHexDigits(priority << 24 | group << 8 | address);
    byte[] bytes = new byte[data.capacity()];
    data.get(0, bytes);
    String line = "T" + id + "8" + hex.formatHex(bytes) + "\r";
    frames.add(line.getBytes(StandardCharsets.US_ASCII));
  }
}
