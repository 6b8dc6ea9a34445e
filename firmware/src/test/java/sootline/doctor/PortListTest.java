package sootline.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The list of a made-up board, whose {@code dev} and {@code sys} are in a folder. */
class PortListTest {
  @TempDir private Path root;

  @Test
  void namesTheMiniUartsLimitsAndLeavesOutAUartThatIsNotThere() throws IOException {
    uart("ttyS0", "serial8250", "0");
    uart("ttyS1", "soc/fe215040.serial", "3");
    uart("ttyAMA0", "soc/fe201000.serial", "32");
    assertThat(list())
        .contains("ttyS1, a mini-UART; for parity or two stop bits", "ttyAMA0\n")
        .doesNotContain("ttyS0");
  }

  @Test
  void listsOnlyTheInterfacesThatAreCan() throws IOException {
    device("sys/class/net/eth0", "1");
    assertThat(list()).contains("no CAN interface");
    device("sys/class/net/can0", "280");
    assertThat(list()).contains("CAN interface can0").doesNotContain("eth0", "no CAN");
  }

  private void uart(String name, String parent, String type) throws IOException {
    Files.createFile(Files.createDirectories(root.resolve("dev")).resolve(name));
    Files.createSymbolicLink(
        Files.createDirectories(root.resolve("sys/class/tty")).resolve(name),
        device("sys/devices/platform/" + parent + "/tty/" + name, type));
  }

  private Path device(String path, String type) throws IOException {
    Path device = Files.createDirectories(root.resolve(path));
    Files.writeString(device.resolve("type"), type + "\n");
    return device;
  }

  private String list() throws IOException {
    StringWriter report = new StringWriter();
    PortList.check(
        Files.createDirectories(root.resolve("dev")), new Diagnoses(new PrintWriter(report)));
    return report.toString();
  }
}
