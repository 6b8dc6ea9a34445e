package sootline.stack.qa;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.smoke.Decimals;

/**
 * One filter's calibration error: |mean of d| + t·s/√n, where d is each reading less the filter's
 * value at the exit path, and s has n − 1 below the line (PS-1, 8.1(3)(ii)).
 */
public record CalibrationError(
    double expectedPct, int count, double meanDifference, double deviation, double t) {
  public static final int FEWEST = 3;

  /** Student's t for a two-sided 95 % interval, from 3 readings up. */
  private static final double[] T = {
    4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201, 2.179, 2.160, 2.145, 2.131
  };

  public static final int MOST = FEWEST + T.length - 1;

  /** The filter's value and the readings are at the exit path. */
  public static CalibrationError of(double expectedPct, double... readingsPct) {
    int count = readingsPct.length;
    if (count < FEWEST || count > MOST) {
      throw new BadInput(
          "a calibration error takes %d to %d readings of one filter; give that many, not %d"
              .formatted(FEWEST, MOST, count));
    }
    double mean = Arrays.stream(readingsPct).average().orElseThrow();
    double squares = Arrays.stream(readingsPct).map(pct -> (pct - mean) * (pct - mean)).sum();
    return new CalibrationError(
        expectedPct,
        count,
        mean - expectedPct,
        Math.sqrt(squares / (count - 1)),
        T[count - FEWEST]);
  }

  public double confidence() {
    return t * deviation / Math.sqrt(count);
  }

  public double errorPct() {
    return Math.abs(meanDifference) + confidence();
  }

  public boolean passes() {
    return Decimals.atMost(errorPct(), AssessmentLimits.CALIBRATION_ERROR_PCT);
  }

  public ObjectNode toJson() {
    ObjectNode json = Json.object().put("count", count).put("t", t);
    json.set("expected_pct", Json.number(expectedPct, 4));
    json.set("mean_difference", Json.number(meanDifference, 4));
    json.set("standard_deviation", Json.number(deviation, 4));
    json.set("confidence", Json.number(confidence(), 4));
    json.set("error_pct", Json.number(errorPct(), 4));
    return json.put("limit_pct", AssessmentLimits.CALIBRATION_ERROR_PCT).put("passed", passes());
  }
}
