package sootline.hal.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static sootline.hal.Recording.eventually;
import static sootline.hal.Settings.map;

import com.ghgande.j2mod.modbus.Modbus;
import com.ghgande.j2mod.modbus.ModbusException;
import com.ghgande.j2mod.modbus.procimg.SimpleInputRegister;
import com.ghgande.j2mod.modbus.procimg.SimpleProcessImage;
import com.ghgande.j2mod.modbus.procimg.SimpleRegister;
import com.ghgande.j2mod.modbus.slave.ModbusSlave;
import com.ghgande.j2mod.modbus.slave.ModbusSlaveFactory;
import com.ghgande.j2mod.modbus.util.SerialParameters;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.hal.Clock;
import sootline.hal.Recording;
import sootline.hal.Settings;
import sootline.hal.Source;
import sootline.hal.drivers.Drivers;
import sootline.hal.serial.Link;
import sootline.hal.serial.PseudoTerminal;

/** The driver against a slave that we did not write. */
class J2modSlaveTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final int UNIT = 7;
  private static final List<Object> EVERY_TYPE =
      List.of(
          map("address", 0, "type", "float32"),
          map("address", 2, "type", "int16", "channel", "ambient_temp", "scale", 0.5),
          map("address", 3, "type", "int32", "word_order", "low-first", "channel", "torque"),
          map("address", 5, "type", "uint32", "channel", "speed", "scale", 1.0 / (1 << 20)),
          map("number", 1, "table", "input", "channel", "gas_temp", "offset", -39_700));

  private final Recording seen = new Recording();

  @AfterEach
  void closeSlaves() {
    ModbusSlaveFactory.close();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsEveryTypeOverTcp(boolean rtu) throws IOException, ModbusException {
    readsEveryType(
        "host", LOOPBACK.getHostAddress(), "tcp_port", tcpSlave(rtu), "rtu_over_tcp", rtu);
  }

  @Test
  void readsEveryTypeOverASerialLine() throws IOException, ModbusException {
    try (PseudoTerminal ours = PseudoTerminal.open();
        PseudoTerminal theirs = PseudoTerminal.open()) {
      carry(ours, theirs);
      carry(theirs, ours);
      SerialParameters line = new SerialParameters();
      line.setPortName(theirs.path().toString());
      line.setEncoding(Modbus.SERIAL_ENCODING_RTU);
      open(ModbusSlaveFactory.createSerialSlave(line));
      readsEveryType("port", ours.path().toString());
      // Before its port goes, or it would look for one of that name.
      closeSlaves();
    }
  }

  @Test
  void aWrongAddressIsExplained() throws IOException, ModbusException {
    List<Object> map = List.of(map("address", 40_001));
    try (Source source =
        started(map, "host", LOOPBACK.getHostAddress(), "tcp_port", tcpSlave(false))) {
      eventually(() -> String.valueOf(source.health().error()).contains("exception 2"));
      assertThat(source.health().error()).contains("40001 is holding register number 1");
      assertThat(seen.rows).isEmpty();
    }
  }

  private void readsEveryType(Object... place) {
    try (Source source = started(EVERY_TYPE, place)) {
      seen.awaitMore(3);
      assertThat(seen.rows).containsOnly(new double[] {12.5, -5, -70_000, 3072, 300});
      assertThat(source.health().flags()).isEmpty();
    }
  }

  private Source started(List<Object> registers, Object... place) {
    List<Object> pairs = new ArrayList<>(List.of(place));
    pairs.addAll(List.of("unit", UNIT, "register", registers));
    Source source = Drivers.source(Settings.of("modbus", pairs.toArray()), Clock.SYSTEM);
    source.start(seen);
    return source;
  }

  private static int tcpSlave(boolean rtu) throws IOException, ModbusException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, LOOPBACK)) {
      port = free.getLocalPort();
    }
    open(ModbusSlaveFactory.createTCPSlave(LOOPBACK, port, 2, rtu));
    return port;
  }

  private static void open(ModbusSlave slave) throws ModbusException {
    SimpleProcessImage image = new SimpleProcessImage(UNIT);
    for (int word : new int[] {0x4148, 0x0000, 0xFFF6, 0xEE90, 0xFFFE, 0xC000, 0x0000}) {
      image.addRegister(new SimpleRegister(word));
    }
    image.addInputRegister(new SimpleInputRegister(40_000));
    slave.addProcessImage(UNIT, image);
    slave.open();
  }

  /** One direction of a null-modem cable. */
  private static void carry(Link from, Link to) {
    Thread wire =
        new Thread(
            () -> {
              byte[] buffer = new byte[256];
              try {
                while (true) {
                  to.write(Arrays.copyOf(buffer, from.read(buffer)));
                }
              } catch (IOException unplugged) {
                // The test is over.
              }
            });
    wire.setDaemon(true);
    wire.start();
  }
}
