package sootline.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.rig.Ports;
import sootline.rig.StackRig;

class ModbusServerTest {
  private static final int NO_VALUE = 0x7FFF;

  private final int port = Ports.free();
  private final String settings =
      "[modbus_server]\nlisten = '127.0.0.1:"
          + port
          + "'\n[monitor]\ncheck_every_h = 0\n"
          + StackRig.SITE;

  @TempDir private Path data;

  private Socket connect() throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(30_000);
    return socket;
  }

  private static void send(Socket socket, String hex) throws IOException {
    socket.getOutputStream().write(HexFormat.of().parseHex(hex.replace(" ", "")));
  }

  private static String receive(Socket socket, int bytes) throws IOException {
    return HexFormat.of().formatHex(socket.getInputStream().readNBytes(bytes));
  }

  private int register(int address) throws IOException {
    try (Socket socket = connect()) {
      send(socket, "0001 0000 0006 01 04 %04x 0001".formatted(address));
      return Integer.parseInt(receive(socket, 11).substring(18), 16);
    }
  }

  @Test
  void aFilterInTheBeamOrAStoppedLoopIsNoReading() throws IOException {
    try (StackRig rig = new StackRig(data, settings)) {
      rig.enterFilters().run(30, 365).status();
      assertThat(register(2)).isBetween(2980, 3020);
      assertThat(register(10)).isBetween(2990, 3010);
      assertThat(register(11)).as("excess").isEqualTo(3);
      assertThat(register(5)).as("excess ahead, excess, high opacity").isEqualTo(0b1011);
      assertThat(UnitMetrics.of(rig.status()))
          .contains(
              "sootline_stack_last_period{standing=\"excess\"} 1\n",
              "sootline_alarm{name=\"excess\"} 1\n")
          .containsPattern("\nsootline_stack_opacity_percent (29|30)");

      rig.time.pass(Duration.ofSeconds(6));
      assertThat(register(2)).as("a frozen status").isEqualTo(NO_VALUE);

      rig.run(-6, 10).status();
      assertThat(register(2)).as("far below zero").isEqualTo(NO_VALUE);

      rig.run(5, 10).command("daily-check", "{}").status();
      assertThat(List.of(register(2), register(3))).containsExactly(NO_VALUE, 3);
      assertThat(UnitMetrics.of(rig.status()))
          .doesNotContainPattern("\nsootline_(stack_)?opacity_percent");
    }
  }

  @Test
  @SuppressWarnings("try")
  void framesMaySplitOrRunTogetherAndNothingCanBeWritten() throws IOException {
    try (StackRig rig = new StackRig(data, settings);
        Socket socket = connect()) {
      send(socket, "0007 0000 0006 09 03 00");
      assertThat(register(0)).as("another client, meanwhile").isEqualTo(1);
      send(
          socket,
          "00 0001  0008 0000 0006 09 06 0002 0000  0009 0000 0006 09 04 0013 0002  000a 0000 0006 09 04 0000 0000");
      assertThat(receive(socket, 11)).isEqualTo("0007000000050903020001");
      assertThat(receive(socket, 27))
          .isEqualTo("000800000003098601" + "000900000003098402" + "000a00000003098403");

      socket.getOutputStream().write("GET / HTTP/1.0\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
      assertThat(socket.getInputStream().read()).isNegative();
    }
  }

  @Test
  @SuppressWarnings("try")
  void silentClientsLockNobodyOutAndAPortInUseIsNamed() throws IOException {
    List<Socket> silent = new ArrayList<>();
    try (StackRig rig = new StackRig(data, settings)) {
      for (int client = 0; client < 8; client++) {
        silent.add(connect());
      }
      assertThat(register(18)).isEqualTo(2000);
      assertThat(silent.get(0).getInputStream().read()).isNegative();
      assertThatThrownBy(() -> new StackRig(data.resolve("second"), settings).close())
          .hasMessageContaining("modbus_server.listen: cannot listen on 127.0.0.1:" + port);
    } finally {
      for (Socket socket : silent) {
        socket.close();
      }
    }
  }
}
