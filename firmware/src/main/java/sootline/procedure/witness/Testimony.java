package sootline.procedure.witness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.procedure.meter.MeterKeys;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;
import sootline.procedure.witness.LoadAnswers.Answer;
import sootline.procedure.witness.Marks.Mark;
import sootline.smoke.Decimals;

/**
 * Weighs what a {@link Witness} saw against the stretches that a procedure judges.
 *
 * @param judged in time order
 * @param fromS when the test began; the idles between its stretches show the meter's zero too
 */
public record Testimony(Witness witness, SheetMeter meter, List<Stretch> judged, double fromS) {
  public static final Rule RESPONSE =
      Rule.that("meter.response", "Meter response", "follows the engine", Rule.OURS);
  private static final Rule RECHECK =
      Rule.that("meter.recheck", "Rechecks", "made at idle", Rule.OURS);

  private static final double FAR_LESS = 2.5;
  static final String SUSPECT = "; make sure that the meter was working and in the exhaust";

  /** The doubts, the gravest first. */
  public List<Doubt> doubts() {
    List<Answer> answers = witness.answers.within(judged);
    Distortions distortions = new Distortions(witness, judged);
    return Stream.of(
            dead(),
            impossible(),
            belowZero(),
            distortions.clipped(),
            distortions.frozen(),
            distortions.hole(),
            distortions.madeUp(fromS),
            fraction(),
            cleanAir(),
            silentSurge(),
            silent(answers),
            fading(),
            belowOthers(),
            distortions.collapsed(),
            distortions.calm(),
            distortions.late(),
            recheckUnderLoad())
        .flatMap(Optional::stream)
        .map(doubt -> doubt.about(meter.number()))
        .toList();
  }

  /** The doubts that need no change of load, and so can be had before a test judges anything. */
  public List<Doubt> earlySigns() {
    return Stream.of(
            dead().filter(doubt -> witness.sawLoad()),
            impossible(),
            belowZero(),
            new Distortions(witness, judged).frozen(),
            cleanAir())
        .flatMap(Optional::stream)
        .map(doubt -> doubt.about(meter.number()))
        .toList();
  }

  /** What is too weak a sign for a doubt. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!judged.isEmpty()
        && !witness.load.equals(Load.BURSTS)
        && witness.answers.within(judged).isEmpty()) {
      warnings.add(
          "the load never changed around the time that is judged, so only the checks show that meter %d works"
              .formatted(meter.number()));
    }
    if (witness.falls.lingers() && judged.stream().anyMatch(Stretch::surge)) {
      warnings.add(
          "the reading of meter %d stays for seconds after the throttle closes; if the meter is damped, its peaks read low"
              .formatted(meter.number()));
    }
    return warnings;
  }

  private Optional<Doubt> dead() {
    double reading = witness.flats.reading();
    if (Double.isNaN(reading)) {
      return Optional.of(
          doubt("the meter gave no reading; check its power and cable").ofEitherVerdict());
    }
    return judged.isEmpty() || !witness.flats.dead()
        ? Optional.empty()
        : Optional.of(
            doubt(
                    "the reading stayed at exactly "
                        + Decimals.text(reading, 4)
                        + " % throughout"
                        + SUSPECT)
                .unless(MeterKeys.STEADY_CONFIRMED)
                .ofEitherVerdict());
  }

  private Optional<Doubt> impossible() {
    return witness
        .impossible
        .within(judged, Decimals.NOISE)
        .findFirst()
        .map(
            mark ->
                doubt(
                    "the meter read %s %s, which no exhaust gives; repair it, or empty the cells of a fault code"
                        .formatted(mark.level(), mark.when())));
  }

  private Optional<Doubt> belowZero() {
    double zero =
        Stream.concat(
                Stream.of(meter.before().zero(), meter.after().zero()),
                meter.rechecks().stream().flatMap(each -> Stream.of(0.0, each.zero())))
            .filter(each -> !each.isNaN())
            .min(Double::compare)
            .orElse(0.0);
    double untilS = judged.isEmpty() ? fromS : judged.get(judged.size() - 1).endS();
    return witness
        .belowZero
        .within(List.of(Stretch.of("", fromS, untilS)), 2)
        .filter(mark -> mark.levelPct() < zero - Witness.BELOW_ZERO_PCT)
        .findFirst()
        .map(
            mark ->
                doubt(
                    "the meter read down to %s %s, well below its zero check; repair it, and set its zero again"
                        .formatted(mark.level(), mark.when())));
  }

  private Optional<Doubt> cleanAir() {
    List<Mark> marks = witness.cleanAir.within(judged, 3).toList();
    if (marks.isEmpty()) {
      return Optional.empty();
    }
    Mark all = new Mark(marks.get(0).startS(), marks.get(marks.size() - 1).endS(), 0);
    String times =
        marks.size() == 1
            ? ""
            : "for %.0f s in all, ".formatted(marks.stream().mapToDouble(Mark::seconds).sum());
    String unit = witness.showedPlainSmoke() ? "" : ", and that it reads in percent";
    return Optional.of(
        witness.faint(
            doubt("the meter read clean air under load " + times + all.when() + SUSPECT + unit)));
  }

  private Optional<Doubt> silentSurge() {
    List<String> silent = new ArrayList<>();
    for (Stretch surge : judged.stream().filter(Stretch::surge).toList()) {
      List<Answer> own = witness.answers.within(List.of(surge));
      if (!own.isEmpty() && own.stream().noneMatch(Answer::clear)) {
        silent.add(surge.name());
      }
    }
    return silent.isEmpty()
        ? Optional.empty()
        : Optional.of(
            unanswered(
                "the reading did not answer the load in " + String.join(", nor in ", silent)));
  }

  /** A reading that never answers, or that stops when it has shown that it can. */
  private Optional<Doubt> silent(List<Answer> answers) {
    long given = answers.stream().filter(Answer::given).count();
    if (3 * given < answers.size() && answers.stream().noneMatch(Answer::clear)) {
      return Optional.of(
          doubt("the reading hardly moved when the load changed" + SUSPECT)
              .unless(MeterKeys.STEADY_CONFIRMED));
    }
    long clear = answers.stream().filter(Answer::clear).count();
    long puffed = answers.stream().filter(Answer::puffed).count();
    for (int from = 0, to; from < answers.size(); from = to + 1) {
      to = from;
      while (to < answers.size() && !answers.get(to).given()) {
        to++;
      }
      int run = to - from;
      int others = answers.size() - run;
      double chance = answers.size() * Math.pow(1 - (given + 1.0) / (others + 2), run);
      boolean alone =
          others >= 2 && clear == others && (run > 1 || to == answers.size() || puffed == others);
      if (run > 0 && 2 * given > others && (chance < 0.05 || alone)) {
        return Optional.of(
            witness.faint(
                doubt(
                    "the reading answered other changes of load, but not %d from %s s on%s"
                        .formatted(run, Decimals.text(answers.get(from).timeS(), 0), SUSPECT))));
      }
    }
    return Optional.empty();
  }

  /** Stretches that are run alike give about the same smoke. */
  private Optional<Doubt> fading() {
    for (Stretch high : judged) {
      for (Stretch low : high.repeat().isPresent() ? judged : List.<Stretch>of()) {
        Limit limit = high.repeat().orElseThrow().limit();
        if (low.repeat().filter(repeat -> repeat.limit().equals(limit)).isPresent()) {
          double ratio = limit.at(level(high)).overLimit() ? 1.5 : FAR_LESS;
          if (level(high) > ratio * level(low) && level(high) - level(low) >= 2) {
            return Optional.of(
                witness.faint(
                    doubt(
                        "%s gave %s %%, but %s only %s %%%s"
                            .formatted(
                                high.name(),
                                Decimals.text(level(high), 1),
                                low.name(),
                                Decimals.text(level(low), 1),
                                SUSPECT))));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Where meters are pooled, one that sees little would pull a failing one under the limit. */
  private Optional<Doubt> belowOthers() {
    for (Stretch stretch : judged) {
      Optional<Value> worst =
          stretch.repeat().flatMap(repeat -> Value.worstOf(repeat.limit(), repeat.byMeter()));
      if (worst
          .filter(other -> other.overLimit() && other.value() > FAR_LESS * level(stretch))
          .isPresent()) {
        return Optional.of(
            doubt(
                    "%s gave %s %% here, but %s %% on another meter%s"
                        .formatted(
                            stretch.name(),
                            Decimals.text(level(stretch), 1),
                            Decimals.text(worst.get().value(), 1),
                            SUSPECT))
                .unless(MeterKeys.RESPONSE_CONFIRMED));
      }
    }
    return Optional.empty();
  }

  private Optional<Doubt> fraction() {
    return witness.highestPct() <= 1 && witness.sawLoad() && !judged.isEmpty()
        ? Optional.of(
            doubt(
                    "the reading never passed 1 %"
                        + SUSPECT
                        + ", and that it reads in percent, not as a fraction, in volts or as k")
                .unless(MeterKeys.STEADY_CONFIRMED))
        : Optional.empty();
  }

  private Optional<Doubt> recheckUnderLoad() {
    return meter.rechecks().stream()
        .filter(recheck -> recheck.endS() > fromS)
        .filter(
            recheck ->
                witness
                    .unreadUnderLoad
                    .within(List.of(Stretch.of("", recheck.startS(), recheck.endS())), 2)
                    .findAny()
                    .isPresent())
        .findFirst()
        .map(
            recheck ->
                Doubt.of(
                    RECHECK,
                    "the recheck at %s s lies under load, and hides that smoke; correct its times"
                        .formatted(Decimals.text(recheck.startS(), 0))));
  }

  private double level(Stretch stretch) {
    return stretch.repeat().orElseThrow().byMeter().get(meter.number() - 1);
  }

  /** A burst of load may go unanswered only if every other does too. */
  private Doubt unanswered(String finding) {
    boolean canAnswer =
        witness.answers.within(List.of(Stretch.of("", 0, Double.MAX_VALUE))).stream()
            .anyMatch(each -> each.given() && each.swingPct() >= Witness.PLAIN_SMOKE_PCT);
    return canAnswer
        ? doubt(finding + ", as it did elsewhere" + SUSPECT)
        : doubt(finding + SUSPECT).unless(MeterKeys.STEADY_CONFIRMED);
  }

  private static Doubt doubt(String message) {
    return Doubt.of(RESPONSE, message);
  }
}
