package sootline.uplink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.rig.Broker;
import sootline.rig.Footprint;
import sootline.rig.Relay;
import sootline.rig.Relay.Mode;
import sootline.rig.Rig;

class BadBrokerTest {
  private static void see(Callable<Boolean> condition) {
    await().atMost(Duration.ofSeconds(90)).pollInterval(Duration.ofMillis(20)).until(condition);
  }

  @Test
  void deliveryResumesAndNothingLeaks(@TempDir Path data) throws Exception {
    try (Broker broker = new Broker();
        Relay relay = new Relay(broker.port());
        Rig rig = new Rig(data, "[mqtt]\nkeep_alive_s = 1\nurl = '" + relay.url() + "'")) {
      drain(rig);
      Footprint before = Footprint.now();

      for (int round = 0; round < (Footprint.LONG ? 15 : 1); round++) {
        for (Mode mode : List.of(Mode.HANG, Mode.DROP, Mode.BREAK_AFTER_LOGIN)) {
          int connections = relay.connections();
          relay.set(mode);
          rig.pass(80);
          see(() -> relay.connections() > connections);
          assertThat(rig.status().at("/uplink/queued").asInt()).isPositive();
        }
        relay.set(Mode.PASS);
        drain(rig);
      }

      List<String> stored = rig.lines();
      see(() -> broker.records().containsAll(stored));
      assertThat(broker.records().stream().distinct()).isEqualTo(stored);
      assertThat(broker.on("status"))
          .anyMatch(status -> status.path("state").asText().equals("offline"));
      await()
          .untilAsserted(
              () -> {
                Footprint after = Footprint.now();
                assertThat(after.threads()).isLessThanOrEqualTo(before.threads() + 2);
                assertThat(after.handles()).isLessThanOrEqualTo(before.handles() + 1);
                assertThat(after.heapBytes()).isLessThan(before.heapBytes() + (4 << 20));
              });
      System.out.println(
          "After "
              + relay.connections()
              + " connections: "
              + before
              + " became "
              + Footprint.now());
    }
  }

  private static void drain(Rig rig) {
    rig.pass(16);
    rig.commit();
    see(() -> rig.store().outbox().queued() == 0);
  }
}
