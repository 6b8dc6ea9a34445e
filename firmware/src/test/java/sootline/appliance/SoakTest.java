package sootline.appliance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.rig.Crew;
import sootline.rig.Footprint;
import sootline.rig.Ports;
import sootline.rig.Rig;

/**
 * Days of monitoring, with a test in each. In the quick form a day is little more than its test.
 */
class SoakTest {
  private static final int DAYS = Footprint.LONG ? 7 : 3;
  private static final int MONITORING_S = Footprint.LONG ? 85_000 : 100;

  @Test
  void heapThreadsHandlesAndLogsStayFlat(@TempDir Path data) {
    List<Footprint> footprints = new ArrayList<>();
    List<Long> logLines = new ArrayList<>();
    PrintStream console = System.err;
    String settings =
        "quota_mb = 16\n[monitor]\ncheck_every_h = 6\n[mqtt]\nurl = 'tcp://127.0.0.1:"
            + Ports.free()
            + "'";
    try (Rig rig = new Rig(data, settings)) {
      Crew crew = new Crew(rig).warmUp();
      rig.wireShutters();
      for (int day = 1; day <= DAYS; day++) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        rig.command("cancel-check", "{}");
        rig.pass(60);
        crew.makeChecks().start().cycles(3).makeChecks();
        rig.pass(MONITORING_S);
        rig.commit();
        assertThat(rig.status().at("/last_result/verdict").asText()).isEqualTo("PASS");
        footprints.add(Footprint.now());
        logLines.add(log.toString(StandardCharsets.UTF_8).lines().count());
      }
    } finally {
      System.setErr(console);
    }

    System.out.println("Each day: " + footprints + ", log lines " + logLines);
    Footprint first = footprints.get(0);
    Footprint last = footprints.get(DAYS - 1);
    // One attempt to reach the broker may be under way at either moment.
    assertThat(last.threads()).isLessThanOrEqualTo(first.threads() + 2);
    assertThat(last.handles()).isLessThanOrEqualTo(first.handles() + 2);
    assertThat(last.heapBytes()).isLessThan(first.heapBytes() + (2 << 20));
    assertThat(logLines).allMatch(lines -> lines > 0 && lines < 40);
  }
}
