package sootline.procedure.witness;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.procedure.meter.MeterKeys;
import sootline.procedure.rule.Doubt;
import sootline.smoke.Decimals;

/** The doubts of a reading that is alive, but frozen, cut off or late for a part of the time. */
record Distortions(Witness witness, List<Stretch> judged) {
  private static final String WIDEN = "; widen the range of the meter's output or of the logger";

  Optional<Doubt> clipped() {
    return witness
        .flats
        .clip(judged)
        .filter(mark -> mark.levelPct() > 0)
        .map(
            mark ->
                doubt(
                    "the reading is cut off flat at %s, first %s"
                            .formatted(mark.level(), mark.when())
                        + WIDEN));
  }

  /** A meter that shows nothing below zero rests there, which is a doubt of its own. */
  Optional<Doubt> frozen() {
    return witness
        .flats
        .freezes(judged)
        .filter(mark -> mark.levelPct() != 0 || witness.showedPlainSmoke())
        .max(Comparator.comparingDouble(Marks.Mark::seconds))
        .map(
            mark -> {
              Doubt doubt =
                  doubt(
                      "the reading stayed at exactly %s %s, though it is noisy elsewhere%s"
                          .formatted(mark.level(), mark.when(), Testimony.SUSPECT));
              return mark.levelPct() == 0 ? witness.faint(doubt) : doubt;
            });
  }

  Optional<Doubt> hole() {
    return witness
        .falls
        .holes
        .within(judged, Decimals.NOISE)
        .findFirst()
        .map(
            mark ->
                doubt(
                    "the reading dropped to %s %s, amid thick smoke, as some meters' does when over their range"
                            .formatted(mark.level(), mark.when())
                        + WIDEN));
  }

  Optional<Doubt> madeUp(double fromS) {
    if (witness.steps.renewedSlowly() && judged.stream().anyMatch(Stretch::surge)) {
      return Optional.of(
          doubt(
              "the reading is renewed too seldom to follow an acceleration, and the logger repeats it; set the meter to a faster output"));
    }
    return witness
        .steps
        .lines(fromS)
        .filter(mark -> witness.flats.noisy() && !judged.isEmpty())
        .findFirst()
        .map(
            mark ->
                doubt(
                    "the reading is a straight line %s, though it is noisy elsewhere; export the trace with its gaps left empty"
                        .formatted(mark.when())));
  }

  Optional<Doubt> collapsed() {
    return witness
        .falls
        .collapses
        .within(judged, 1)
        .findFirst()
        .map(
            mark ->
                doubt(
                        "the reading fell away from a settled %s %s, though the load did not change%s"
                            .formatted(mark.level(), mark.when(), Testimony.SUSPECT))
                    .unless(MeterKeys.FALL_CONFIRMED));
  }

  /** An exhaust that pulses at idle can give the same sign, so a person may settle this. */
  Optional<Doubt> calm() {
    Stream<String> top =
        witness.calms.ceilingPct().stream()
            .filter(pct -> pct > 1 && !judged.isEmpty())
            .mapToObj(
                pct ->
                    "the reading tops out near %s %%, with far less noise than at idle"
                            .formatted(Decimals.text(pct, 1))
                        + WIDEN);
    Stream<String> frozen =
        witness
            .calms
            .freezes(judged)
            .map(
                mark ->
                    "the reading had far less noise %s than before, as if it were frozen%s"
                        .formatted(mark.when(), Testimony.SUSPECT));
    return Stream.concat(top, frozen)
        .findFirst()
        .map(words -> doubt(words).unless(MeterKeys.RESPONSE_CONFIRMED));
  }

  /** Only a burst of load is short enough for a few seconds to matter. */
  Optional<Doubt> late() {
    return witness.falls.isLate() && judged.stream().anyMatch(Stretch::surge)
        ? Optional.of(
            doubt(
                    "the smoke comes and goes seconds after the throttle, so the reading is damped or late;"
                        + " turn the meter's damping off, and put all channels on one clock")
                .unless(MeterKeys.RESPONSE_CONFIRMED))
        : Optional.empty();
  }

  private static Doubt doubt(String message) {
    return Doubt.of(Testimony.RESPONSE, message);
  }
}
