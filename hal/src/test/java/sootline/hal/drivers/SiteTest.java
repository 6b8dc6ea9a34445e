package sootline.hal.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sootline.hal.Recording.eventually;
import static sootline.hal.Settings.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.hal.Clock;
import sootline.hal.Recording;
import sootline.hal.Rig;
import sootline.hal.Settings;
import sootline.hal.Source;
import sootline.hal.text.TextTwin;
import sootline.hal.twin.Fault;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Served;
import sootline.hal.twin.TwinPort;
import sootline.hal.twin.TwinSocket;

/** Ordinary wiring and habits of instruments, on pseudo-terminals and sockets. */
@Execution(ExecutionMode.CONCURRENT)
class SiteTest {
  private final Scene scene = new Scene(Clock.SYSTEM).set("opacity", 10).set("opacity2", 20);
  private final Recording seen = new Recording();
  private final List<Source> sources = new ArrayList<>();
  @TempDir private Path folder;
  private Served served;

  @AfterEach
  void close() throws IOException {
    sources.forEach(Source::close);
    served.close();
  }

  @ParameterizedTest
  @CsvSource({"RTU, false", "RTU, true", "TCP, true"})
  void unitsShareALineThroughAnUnplugAndBesideAnAbsentOne(Rig rig, boolean tcp) throws IOException {
    serve(rig, tcp);
    Recording second = new Recording();
    Source one = start(rig, seen);
    start(rig, second, "unit", 2);
    Source absent = start(rig, new Recording(), "unit", 3);
    seen.awaitMore(20);
    second.awaitMore(20);
    eventually(() -> String.valueOf(absent.health().error()).contains("unit"));
    served.unplug();
    eventually(() -> !seen.faults.isEmpty() && !second.faults.isEmpty());
    served.plug();
    seen.awaitMore(2);
    one.close();
    second.awaitMore(2);
    assertThat(seen.of(0)).containsOnly(10.0);
    assertThat(second.of(0)).containsOnly(20.0);
  }

  @Test
  void sourcesThatCannotShareALineAreToldWhy() throws IOException {
    serve(Rig.RTU, false);
    start(Rig.RTU, seen);
    assertThatThrownBy(() -> start(Rig.RTU, seen)).hasMessageContaining("its own unit");
    assertThatThrownBy(() -> start(Rig.RTU, seen, "unit", 2, "baud", 19_200))
        .hasMessageContaining("at 9600 8N1; give all its sources the same baud");
    assertThatThrownBy(() -> start(Rig.AK, seen)).hasMessageContaining("its own port");
    seen.awaitMore(2);
  }

  @ParameterizedTest
  @EnumSource(names = {"NHT", "AK", "TEXT", "RTU", "TCP"})
  void closingAnIdleConnectionIsNoFaultButGoingAwayIs(Rig rig) throws IOException {
    scene.suffer(Fault.HANGS_UP);
    serve(rig, true);
    Source source = start(rig, seen, "rate_hz", 1.5, "stale_after_s", 5);
    seen.awaitMore(4);
    assertThat(seen.faults).isEmpty();
    assertThat(seen.of(0)).containsOnly(10.0);
    served.unplug();
    eventually(() -> String.valueOf(source.health().error()).contains("takes no connection"));
  }

  @Test
  void aStreamGoesOnThroughIdleCloses() throws IOException {
    scene.suffer(Fault.HANGS_UP);
    serve(Rig.TEXT, true);
    listen();
    seen.awaitMore(60);
    assertThat(seen.faults).isEmpty();
  }

  @Test
  void anAkInstrumentIsSetUpAgainOnEachNewConnection() throws IOException {
    scene.suffer(Fault.HANGS_UP);
    var twin = Rig.AK.twin(scene);
    served = new TwinSocket(twin, scene, 0);
    served.plug();
    start(Rig.AK, seen, "rate_hz", 0.7, "stale_after_s", 5, "setup", List.of("SMGA"));
    seen.awaitMore(1);
    synchronized (twin) {
      "\2 STBY K0\3".chars().forEach(next -> twin.hear((byte) next));
    }
    seen.awaitMore(2);
    assertThat(seen.of(0)).containsOnly(10.0);
  }

  @ParameterizedTest
  @EnumSource(names = {"CAP", "AK", "TEXT", "RTU"})
  void readsThroughATwinsEchoLatenessAndDeafness(Rig rig) throws IOException {
    scene.suffer(Fault.ECHO).suffer(Fault.LATE).suffer(Fault.DEAF);
    serve(rig, false);
    start(rig, seen, "pause_s", 0.06);
    seen.awaitMore(12);
    assertThat(seen.of(0)).containsOnly(10.0);
  }

  @Test
  void aSlowUnitIsToldOfTimeoutAndNotOfStaleness() throws IOException {
    scene.suffer(Fault.SLOW);
    serve(Rig.RTU, false);
    Source source = start(Rig.RTU, seen);
    eventually(() -> source.health().error() != null);
    assertThat(source.health().error()).contains("timeout_s").doesNotContain("stale_after_s");
  }

  @ParameterizedTest
  @ValueSource(strings = {"unit", "rtu_over_tcp"})
  void silenceOverTcpIsNotBlamedOnTheBaudRate(String key) throws IOException {
    serve(key.equals("unit") ? Rig.TCP : Rig.RTU, true);
    Source source = start(Rig.TCP, seen, "unit", 9, "register", map("address", 0));
    eventually(() -> source.health().error() != null);
    assertThat(source.health().error()).contains(key).doesNotContain("baud");
  }

  @Test
  void framesWithNoLineEndAreToldOfFrameEndWhichCuresThem() throws IOException {
    scene.suffer(Fault.FRAMED);
    serve(Rig.TEXT, false);
    Source plain = listen();
    eventually(() -> String.valueOf(plain.health().error()).contains("frame_end = \"\\u0003\""));
    plain.close();
    listen("frame_end", "\3");
    seen.awaitMore(3);
    assertThat(seen.of(0)).containsOnly(10.0);
  }

  private void serve(Rig rig, boolean tcp) throws IOException {
    served =
        tcp
            ? new TwinSocket(rig.twin(scene), scene, 0)
            : new TwinPort(rig.twin(scene), scene, folder.resolve("tty"));
    served.plug();
  }

  private Source listen(Object... more) {
    List<Object> pairs = new ArrayList<>(List.of(more));
    pairs.addAll(List.of("fields", TextTwin.FIELDS));
    served.settings().forEach((key, value) -> pairs.addAll(List.of(key, value)));
    return start("serial-text", pairs.toArray(), seen);
  }

  private Source start(Rig rig, Recording into, Object... more) {
    return start(rig.driver, rig.settings(served.settings(), more), into);
  }

  private Source start(String driver, Object[] pairs, Recording into) {
    Source source = Drivers.source(Settings.of(driver, pairs), Clock.SYSTEM);
    source.start(into);
    sources.add(source);
    return source;
  }
}
