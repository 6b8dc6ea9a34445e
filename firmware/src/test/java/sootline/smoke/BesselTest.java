package sootline.smoke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BesselTest {
  /** The worked example of the ELR test, OJ L 103, 12.4.2008, p. 300. */
  private static final Bessel PUBLISHED = new Bessel(8.272777e-5, 0.968410);

  @Test
  void takesThePublishedStep() {
    assertThat(PUBLISHED.next(0.427252, 0.427392, 0.427532, 0.542383, 0.542337))
        .isCloseTo(0.542389, within(1e-6));
  }

  @Test
  void designsThePublishedConstants() {
    Bessel designed = Bessel.design(1 / 150.0, 1, Math.hypot(0.15, 0.05)).orElseThrow();
    assertThat(designed.e() / PUBLISHED.e()).isCloseTo(1, within(2e-4));
    assertThat(designed.k()).isCloseTo(PUBLISHED.k(), within(5e-6));
  }

  @ParameterizedTest
  @CsvSource({"0.05, 0.5, 0, 0.5", "0.002, 1, 0, 1", "0.05, 0.5, 0.4, 0.3", "0.0333, 1, 0.6, 0.8"})
  void risesInWhatTheMeterLeavesOfTheResponse(
      double stepS, double overallS, double ownS, double riseS) {
    assertThat(Bessel.design(stepS, overallS, ownS).orElseThrow().riseInSteps() * stepS / riseS)
        .isCloseTo(1, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.55})
  void aMeterThatHasTheResponseIsNotFilteredAgain(double ownS) {
    assertThat(Bessel.design(0.05, 0.5, ownS)).isEmpty();
  }
}
