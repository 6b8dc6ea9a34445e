package sootline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ExpiryTest {
  private long nowNs;
  private final Sessions sessions = new Sessions(() -> nowNs);

  @Test
  void anUnusedSessionEnds() {
    String id = sessions.open("day shift", "v1");
    pass(Sessions.IDLE);
    assertThat(sessions.use(id, "v1")).contains("day shift");
    pass(Sessions.IDLE.plusSeconds(1));
    assertThat(sessions.use(id, "v1")).isEmpty();
  }

  @Test
  void aBusySessionEndsToo() {
    String id = sessions.open("day shift", "v1");
    for (int hour = 1; hour <= Sessions.LONGEST.toHours(); hour++) {
      pass(Duration.ofHours(1));
      assertThat(sessions.use(id, "v1")).isPresent();
    }
    pass(Duration.ofSeconds(1));
    assertThat(sessions.use(id, "v1")).isEmpty();
  }

  @Test
  void pastTheLimitTheLongestUnusedSessionEnds() {
    String busy = sessions.open("busy", "v1");
    String idle = sessions.open("idle", "v1");
    assertThat(sessions.use(busy, "v1")).isPresent();
    for (int i = 0; i < Sessions.MAX_OPEN - 1; i++) {
      sessions.open("other", "v1");
    }
    assertThat(sessions.use(idle, "v1")).isEmpty();
    assertThat(sessions.use(busy, "v1")).isPresent();
  }

  private void pass(Duration time) {
    nowNs += time.toNanos();
  }
}
