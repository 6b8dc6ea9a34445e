package sootline.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.hal.Setup;

/** Reads what a meter saved of itself. The first format has no place and no scaling. */
record SavedMeter(JsonNode json) {
  static final String PLACE = "place";
  static final String SCALING = "scaling";
  static final String FAILED = "failed";

  Optional<String> place() {
    return Optional.ofNullable(json.path(PLACE).textValue());
  }

  Correction correction() {
    return new Correction(json.path("zero").asDouble(0), json.path("span").asDouble(100));
  }

  List<String> failed() {
    return json.path(FAILED).valueStream().map(JsonNode::asText).toList();
  }

  /** The checks that it has failed, and those that its correction came from. */
  List<String> owedWithoutCorrection() {
    List<String> owed = new ArrayList<>(failed());
    if (correction().zero() != Correction.NONE.zero()) {
      owed.add(Target.ZERO.name());
    }
    if (correction().span() != Correction.NONE.span()) {
      owed.add(Target.SPAN.name());
    }
    return owed;
  }

  /**
   * A port's name can change at a restart while its meter stays. So what is saved is another
   * instrument's only if that is among {@code all}, or the scaling differs.
   */
  boolean holdsFor(Setup setup, List<Setup> all) {
    String was = place().orElse(setup.place());
    boolean swapped =
        !was.equals(setup.place()) && all.stream().anyMatch(other -> other.place().equals(was));
    return !swapped && json.path(SCALING).asText(setup.scaling()).equals(setup.scaling());
  }
}
