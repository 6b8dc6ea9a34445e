package sootline.appliance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LogRationTest {
  private long nanos;
  private final LogRation ration = new LogRation(() -> nanos);

  @Test
  void anHourOfOneFaultIsAFewLinesThatCountTheRest() {
    List<String> logged = new ArrayList<>();
    for (int second = 0; second < 3600; second++) {
      nanos = Duration.ofSeconds(second).toNanos();
      ration.admit("stack: \"x" + second + "\" reads " + second + ".5;").ifPresent(logged::add);
    }
    assertThat(logged).hasSize(9);
    assertThat(logged.get(3)).endsWith("(logged once in 10 min from now on)");
    assertThat(logged.get(5)).endsWith("(599 more like this were not logged)");
  }

  @Test
  void oneSourceDoesNotSpendAnothersRation() {
    for (int source = 1; source < 10; source++) {
      assertThat(ration.admit("stack" + source + ": reading again")).isPresent();
      assertThat(ration.admit("stack " + source + ": reading again")).isPresent();
    }
  }
}
