package sootline.campaign;

import java.util.List;
import java.util.SplittableRandom;

/** Every chance of one generated test, from its seed. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** A whole number from 0 to one less than the bound. */
  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  double either(double one, double other) {
    return chance(0.5) ? one : other;
  }

  double gaussian(double sigma) {
    return sigma * random.nextGaussian();
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }
}
