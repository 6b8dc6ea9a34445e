package sootline.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import sootline.system.Program;

class FleetDemoIT {
  @Test
  void theFleetDemoEndsWithEachUnitsResultOnItsServer() throws Exception {
    assertThat(
            Program.must(
                Program.LAUNCHER, "demo", "--fleet", 3, "--speed", 5000, "--port", 0, "--once"))
        .contains("unit-1: PASS", "unit-2: FAIL", "unit-3: INVALID")
        .doesNotContain("receipts-stopped", "ERROR");
  }
}
