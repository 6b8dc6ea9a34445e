package sootline.hal.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static sootline.hal.Recording.eventually;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.hal.Clock;
import sootline.hal.Recording;
import sootline.hal.Source;
import sootline.hal.twin.Fault;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Served;
import sootline.hal.twin.Twin;
import sootline.hal.twin.TwinPort;
import sootline.hal.twin.TwinSocket;
import sootline.input.Table;

/** Each driver against its twin, through jSerialComm on a pseudo-terminal or through a socket. */
@Execution(ExecutionMode.CONCURRENT)
class EveryPortDriverTest {
  private final Scene scene = new Scene(Clock.SYSTEM);
  private final Recording seen = new Recording();
  private Source source;
  private String channel;
  private int level;

  @ParameterizedTest(name = "{0}, TCP {1}")
  @CsvSource({
    "serial-text, false, does not fit",
    "nht-6, false, refuses",
    "mqy-200, false, refuses",
    "flb-100, false, refuses",
    "cap3030, false, refuses",
    "ak, false, offline",
    "ak, true, offline",
    "modbus, false, exception 6",
    "modbus, true, exception 6",
    "j1939, false, refuses its bit rate"
  })
  void readsOnlyTrueValuesThroughEveryFault(
      String driver, boolean tcp, String refusal, @TempDir Path folder) throws IOException {
    Twin twin = Twins.of(driver, scene, tcp);
    try (Served served =
            tcp
                ? new TwinSocket(twin, scene, 0)
                : new TwinPort(twin, scene, folder.resolve("tty"));
        Source started = plugAndStart(driver, served)) {
      readsANewValue();

      scene.suffer(Fault.SPLIT);
      readsANewValue();

      long dropped = started.health().dropped();
      scene.suffer(Fault.NOISE);
      eventually(() -> started.health().dropped() > dropped);
      readsANewValue();
      scene.mend();

      stopsAndRecovers(Fault.CORRUPT, "sends nothing usable");
      stopsAndRecovers(Fault.SILENT, "is silent");
      stopsAndRecovers(Fault.REFUSING, refusal);

      seen.faults.clear();
      served.unplug();
      eventually(() -> !seen.faults.isEmpty() && started.health().error() != null);
      assertThat(started.stuck()).isFalse();
      served.plug();
      readsANewValue();
      assertThat(seen.of(0)).isSorted().allMatch(value -> value % 10 == 0 && value <= level);
      assertThat(seen.times).isSorted().doesNotHaveDuplicates();
    }
  }

  private Source plugAndStart(String driver, Served served) throws IOException {
    served.plug();
    Map<String, Object> settings = new HashMap<>(Twins.settings(driver));
    settings.putAll(served.settings());
    settings.putAll(Map.of("driver", driver, "stale_after_s", 0.6));
    source = Drivers.source(Table.of("unit.toml", settings), Clock.SYSTEM);
    channel = source.info().channels().get(0);
    scene.set(channel, 0);
    source.start(seen);
    return source;
  }

  /** Any reading clears the error, so an error about silence shows that none got through. */
  private void stopsAndRecovers(Fault fault, String error) {
    scene.suffer(fault);
    eventually(() -> String.valueOf(source.health().error()).contains(error));
    scene.mend();
    readsANewValue();
  }

  private void readsANewValue() {
    level += 10;
    scene.set(channel, level);
    eventually(() -> seen.last(0) == level && source.health().error() == null);
  }
}
