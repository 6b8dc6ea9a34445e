package sootline.procedure.rule;

import java.util.Optional;
import sootline.procedure.key.Key;

/**
 * A reason not to believe a test, which no regulation lists. It never voids one: it withholds the
 * verdict, unless a person settles it.
 *
 * @param meter the number of the meter that it is about; 0 for none
 */
public record Doubt(
    Rule rule, String message, Optional<Key<Boolean>> settledBy, Reach reach, int meter) {
  /** Which verdicts it withholds. */
  public enum Reach {
    /** It can only have hidden smoke, so an engine that is over a limit still fails. */
    PASS,
    EITHER
  }

  public static Doubt of(Rule rule, String message) {
    return new Doubt(rule, message, Optional.empty(), Reach.PASS, 0);
  }

  public Doubt unless(Key<Boolean> confirmation) {
    return new Doubt(rule, message, Optional.of(confirmation), reach, meter);
  }

  public Doubt ofEitherVerdict() {
    return new Doubt(rule, message, settledBy, Reach.EITHER, meter);
  }

  public Doubt about(int meterNumber) {
    return new Doubt(rule, message, settledBy, reach, meterNumber);
  }
}
