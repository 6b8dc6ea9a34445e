package sootline.doctor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.appliance.Appliance;
import sootline.demo.TwinBench;
import sootline.hal.Clock;
import sootline.input.Toml;
import sootline.provisioning.Configuration;
import sootline.rig.Broker;
import sootline.rig.Ports;
import sootline.rig.SteppedTime;

class DoctorTest {
  private final SteppedTime time = new SteppedTime();
  private final int panelPort = Ports.free();
  @TempDir private Path folder;
  private boolean well;

  @Test
  void listsPortsByTheirLastingNamesAndWarnsOfTheClock() throws IOException {
    Path port = Files.createFile(folder.resolve("ttyUSB7"));
    Path links = Files.createDirectories(folder.resolve("serial/by-id"));
    Path link = Files.createSymbolicLink(links.resolve("usb-meter"), port);
    Files.createFile(folder.resolve("i2c-1"));
    time.step(Duration.ZERO, false);
    assertThat(examine(Optional.empty()))
        .contains(port + ", best named " + link, "I2C bus " + folder.resolve("i2c-1"))
        .contains("no SPI device", "is not synchronised", "no faults, 1 warning.");
    assertThat(well).isTrue();
  }

  @Test
  void showsTheRateAndValuesOfASoundUnitAndLeavesNoFile() throws MqttException {
    try (TwinBench meter = twin("cap3030");
        Broker broker = new Broker()) {
      String report = examine(unit(meter, "[mqtt]\nurl = '" + broker.url() + "'"));
      assertThat(report)
          .containsPattern("opacity: \\d+ readings at [\\d.]+ Hz, 12.50 to 12.50 %")
          .contains("will be made", broker.url() + " accepts", "sootline provision password");
      assertThat(well).as(report).isTrue();
      assertThat(folder.resolve("simulated-data")).doesNotExist();
    }
  }

  @Test
  void givesEachFaultItsCure() throws IOException {
    Files.createFile(folder.resolve("simulated-data"));
    try (TwinBench meter = twin("cap3030");
        ServerSocket taken = new ServerSocket(panelPort, 1, InetAddress.getLoopbackAddress())) {
      meter.obey("fault dirty-optics");
      String more = "[[source]]\ndriver = 'j1939'\nport = '" + folder.resolve("gone") + "'";
      more += "\n[modbus_server]\nlisten = '127.0.0.1:" + panelPort + "'";
      assertThat(examine(unit(meter, more)))
          .contains("is a file; give device.data_dir a folder")
          .contains(taken.getLocalPort() + " cannot be listened on")
          .contains("dirty optics; clean its windows", "does not exist; plug the adapter in")
          .contains("or change panel.listen", "or change modbus_server.listen", "5 faults");
      assertThat(well).isFalse();
    }
  }

  @Test
  void saysWhichProceduresTheChannelsAllowAndWhatTheOthersLack() {
    assertThat(withChannels("'opacity', 'speed', 'torque'"))
        .contains("nte can be run\n", "federal lacks throttle\n")
        .contains("locomotive can be run, with the notch entered on the page");
    assertThat(withChannels("'fsn', 'speed', 'torque', 'notch'"))
        .contains("nte can be run, only as a steady-state test", "locomotive lacks opacity\n")
        .contains("california lacks opacity, throttle\n");
  }

  @Test
  void namesTheOrderInWhichAFloatMakesSense() {
    try (TwinBench meter = twin("modbus")) {
      meter.obey("fault swapped-words");
      String more = "[[source.register]]\nchannel = 'opacity2'\naddress = 3\ntype = 'float32'";
      assertThat(examine(unit(meter, more)))
          .containsPattern("FAULT +opacity2 .* word_order = \"low-first\" it reads 12.5");
    }
  }

  @Test
  void readingsThatComeTooSeldomAreToldOfTheStaleLimit() {
    try (TwinBench meter = twin("cap3030")) {
      meter.obey("fault slow");
      StringWriter report = new StringWriter();
      new Doctor(new PrintWriter(report), folder, time)
          .examine(unit(meter, "timeout_s = 3\nstale_after_s = 1"), Duration.ofSeconds(4));
      assertThat(report.toString()).contains("stale in between; raise stale_after_s");
    }
  }

  @Test
  void aMeterThatWarmsUpIsOnlyAWarning() {
    try (TwinBench meter = twin("nht-6")) {
      meter.obey("fault warming-up");
      assertThat(examine(unit(meter, ""))).containsPattern("warning +the meter is warming up");
      assertThat(well).isTrue();
    }
  }

  @Test
  void besideARunningUnitItAsksThePanelAndLeavesThePortAlone() {
    try (TwinBench meter = twin("cap3030");
        Appliance running = new Appliance(unit(meter, "").orElseThrow(), Clock.SYSTEM, time)) {
      running.servePanel(false);
      awaitQuality(running, "ok");
      assertThat(examine(unit(meter, ""))).contains("a unit is running", "opacity: 12.5 %");
      assertThat(well).isTrue();

      meter.obey("fault fan-fault");
      awaitQuality(running, "fault");
      assertThat(examine(unit(meter, ""))).contains("reports a fan fault").doesNotContain("in use");
      assertThat(well).isFalse();
    }
  }

  private static void awaitQuality(Appliance running, String quality) {
    await()
        .pollInSameThread()
        .until(
            () -> {
              running.unit().step();
              running.unit().refreshStatus();
              return running
                  .unit()
                  .status()
                  .at("/channels/opacity/quality")
                  .asText()
                  .equals(quality);
            });
  }

  private String withChannels(String fields) {
    String text =
        """
        device = { id = 'x', data_dir = 'data' }
        panel = { listen = '127.0.0.1:%d' }
        source = [{ driver = 'serial-text', port = '%s', fields = [%s] }]
        """
            .formatted(panelPort, folder.resolve("gone"), fields);
    return examine(Optional.of(Configuration.of(Toml.parse("unit.toml", text), folder)));
  }

  private TwinBench twin(String driver) {
    TwinBench bench = new TwinBench(driver, Optional.of(folder.resolve("meter")), Optional.empty());
    bench.obey("opacity 12.5");
    bench.obey("plug");
    return bench;
  }

  private Optional<Configuration> unit(TwinBench meter, String more) {
    String text = meter.configuration().replace(":8080", ":" + panelPort) + "\n" + more;
    return Optional.of(Configuration.of(Toml.parse("unit.toml", text), folder));
  }

  private String examine(Optional<Configuration> unit) {
    StringWriter report = new StringWriter();
    well = new Doctor(new PrintWriter(report), folder, time).examine(unit, Duration.ofSeconds(1));
    return report.toString();
  }
}
