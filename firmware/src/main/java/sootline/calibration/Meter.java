package sootline.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sootline.acquisition.Reading;
import sootline.hal.Health;
import sootline.hal.Source;
import sootline.json.Json;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.Subject;
import sootline.smoke.Channels;

/** One opacity channel: its correction, its warm-up, and the checks that would count for a test. */
public final class Meter {

  private final int number;
  private int place;
  private int channel;
  private Source source;
  private WarmUp warmUp;
  private final BeamContent beam = new BeamContent();
  private final FreshChecks before = new FreshChecks();
  private final LastingChecks passed = new LastingChecks();
  private final Set<String> failed = new TreeSet<>();
  private final Map<String, Double> drifts = new LinkedHashMap<>();
  private List<String> outOfControl = List.of();
  private Correction correction = Correction.NONE;
  private @Nullable DoubtedZero doubted;
  private @Nullable LastZero zeroed;
  private boolean obstructed;

  /** A check before a test that passed, for the procedures under which one lasts for days. */
  public record Passed(double reading, LocalDate day, Correction under) {}

  Meter(int number, Source source) {
    this.number = number;
    this.source = source;
    this.warmUp = new WarmUp();
  }

  /**
   * Gives it its place among the unit's sources. Checks and a correction hold only for the
   * instrument and the scaling that they were made with. A failed check stays failed.
   */
  void seat(int newPlace, int newChannel, Source next) {
    boolean moved = !next.setup().place().equals(source.setup().place());
    boolean rescaled = !next.setup().scaling().equals(source.setup().scaling());
    if (moved) {
      warmUp = new WarmUp();
    }
    if (moved || rescaled) {
      forgetChecks();
      forgetAdjustment();
    }
    place = newPlace;
    channel = newChannel;
    source = next;
    outOfControl = List.of();
  }

  /** Also those that would last for days. */
  void forgetChecks() {
    forgetChecksBefore();
    passed.clear();
  }

  /** A meter that needed a correction is flagged until it has been given another. */
  private void forgetAdjustment() {
    failed.addAll(new SavedMeter(saved()).owedWithoutCorrection());
    correction = Correction.NONE;
    drifts.clear();
    zeroed = null;
  }

  /** Flags it until this check has passed. */
  void owe(Target target) {
    failed.add(target.name());
  }

  /** That of its channel: 2 for {@code opacity2}. */
  public int number() {
    return number;
  }

  /** Its place among the unit's meters, and so in a sheet, from 1. */
  public int place() {
    return place;
  }

  public String name() {
    return Channels.opacity(number);
  }

  /** Its place in a frame. */
  public int channel() {
    return channel;
  }

  public Source source() {
    return source;
  }

  /** NaN while it is obstructed. */
  public double corrected(double raw) {
    return obstructed ? Double.NaN : correction.apply(raw);
  }

  /** Whether a shutter that cannot be opened may be in its beam. */
  public boolean obstructed() {
    return obstructed;
  }

  public void setObstructed(boolean may) {
    obstructed = may;
  }

  /** Whether a check has failed, and the same check has not passed since. */
  public boolean flagged() {
    return !failed.isEmpty() || !outOfControl.isEmpty();
  }

  /** The names of those checks. */
  public List<String> failedChecks() {
    return Stream.concat(failed.stream(), outOfControl.stream()).toList();
  }

  /** Flags it for the routines of a stack that it has failed. No single check clears those. */
  public void holdOutOfControl(List<String> routines) {
    outOfControl = routines;
  }

  /** The raw reading that counts as clean air. */
  public double zeroPct() {
    return correction.zero();
  }

  /** The larger of the drifts that the last zero and span checks found, in points. */
  public double driftPct() {
    return drifts.values().stream().mapToDouble(Math::abs).max().orElse(0);
  }

  public double warmUpLeftS(long now) {
    return warmUp.leftS(now);
  }

  /** Whether these rules take the meter's own word that it is warm. */
  public boolean vouchesForItsWarmUp(MeterRules rules) {
    return rules.inTheField() && source.reportsWarmUp();
  }

  public double warmUpLeftS(MeterRules rules, long now) {
    return vouchesForItsWarmUp(rules) && warmUp.powered() ? 0 : warmUpLeftS(now);
  }

  public double poweredS(long now) {
    return warmUp.poweredS(now);
  }

  /** The newest checks, passed or failed, that a test starting now would rest on. */
  public List<Check> checksBefore() {
    return before.all();
  }

  public Optional<Check> checkBefore(Target target) {
    return before.of(target);
  }

  /** Those of them that were made on a meter which these rules count as warm. */
  public List<Check> checksBefore(MeterRules rules) {
    return before.all().stream()
        .filter(check -> !check.duringWarmUp() || vouchesForItsWarmUp(rules))
        .toList();
  }

  public Optional<Check> checkBefore(Target target, MeterRules rules) {
    return checkBefore(target).filter(checksBefore(rules)::contains);
  }

  /** Empty once the same check has failed, at any stage. */
  public Optional<Passed> lastPassed(Target target) {
    return passed.of(target);
  }

  /** The next test needs checks of its own. */
  public void forgetChecksBefore() {
    before.clear();
    doubted = null;
  }

  /** A test has started on the checks. */
  public void spendChecks() {
    before.spend();
    doubted = null;
  }

  public boolean canReturnChecks() {
    return before.canReturn();
  }

  /** Lets those checks count again, unless they have since grown old or the meter cold. */
  public void returnChecks() {
    before.giveBack();
  }

  /** The test has ended, and they can no longer be returned. */
  public void writeOffChecks() {
    before.writeOff();
  }

  Correction correction() {
    return correction;
  }

  public ObjectNode correctionJson() {
    return Json.object().put("zero", correction.zero()).put("span", correction.span());
  }

  void observe(long now, Reading reading) {
    beam.observe(corrected(reading.value()));
    List<String> flags = source.health().flags();
    boolean alive = reading.ok() || flags.contains(Health.ZEROING);
    if (warmUp.observe(
            now, alive, flags.contains(Health.WARMING_UP), source.info().staleAfter().toNanos())
        || before.anyTooOld(now)) {
      forgetChecksBefore();
    }
  }

  /** Lets a finding change the correction, the drift and the flag. */
  void adjust(Target target, Stage stage, Finding finding) {
    if (stage == Stage.AUDIT || (finding.refused() && stage != Stage.SCHEDULED)) {
      return;
    }
    if (finding.passed()) {
      failed.remove(target.name());
    } else if (stage != Stage.DAILY) {
      failed.add(target.name());
      passed.end(target);
      Optional.ofNullable(doubted).ifPresent(zero -> zero.passed().end(target));
    }
    if (target.subject() == Subject.FILTER && finding.passed()) {
      doubted = null;
    }
    if (target.subject() == Subject.FILTER || finding.refused()) {
      return;
    }
    boolean zero = target.equals(Target.ZERO);
    boolean lower = zero && stage == Stage.BEFORE && finding.reading() < -CheckRules.SMOKY_ZERO_PCT;
    DoubtedZero undone = lower ? doubted : null;
    // The first adjustment of a meter measures its offset, not a drift.
    boolean first = undone == null ? !drifts.containsKey(target.name()) : undone.first();
    double reading = undone == null ? finding.reading() : undone.correction().apply(finding.raw());
    double drift = Math.rint((reading - target.expectedPct()) * 100) / 100;
    drifts.put(target.name(), (first && finding.passed()) || Double.isNaN(drift) ? 0 : drift);
    if (undone != null) {
      passed.fillFrom(undone.passed());
      doubted = null;
    } else if (zero && finding.doubtsZero()) {
      doubted = new DoubtedZero(correction, first, passed.copy());
    }
    if (finding.passed() && stage != Stage.AFTER) {
      double raw = Math.rint(finding.raw() * 1000) / 1000;
      correction =
          zero ? new Correction(raw, correction.span()) : new Correction(correction.zero(), raw);
      passed.endFiltersFarFrom(correction);
      if (Math.abs(drift) > MeterRules.USUAL_DRIFT_PCT) {
        doubted = finding.doubtsZero() ? doubted : null;
      }
      before.adjusted(target);
    }
  }

  /** The reading of what the last check had in the beam; NaN for clean air or a refusal. */
  public double lastCheckLevelPct() {
    return beam.levelPct();
  }

  /** The filter or the cover of the last check, for as long as the reading has stayed with it. */
  public Optional<Target> leftInBeam() {
    return beam.left();
  }

  /** How long ago a zero check last passed, if one ever has. */
  public OptionalDouble hoursSinceZero(long now) {
    return zeroed == null ? OptionalDouble.empty() : OptionalDouble.of(zeroed.ageH(now));
  }

  /** Notes what a check has just had in the beam. */
  void measured(Check check) {
    beam.checked(check, corrected(check.finding().raw()));
  }

  void keep(Check check, Instant time) {
    if (check.target().equals(Target.ZERO)
        && check.finding().passed()
        && check.stage() != Stage.AUDIT) {
      zeroed = new LastZero(time, check.endNanos());
    }
    if (check.stage() == Stage.BEFORE
        && !check.finding().refused()
        && (!check.duringWarmUp() || source.reportsWarmUp())) {
      before.add(check);
      if (check.finding().passed()) {
        passed.put(
            check.target(),
            new Passed(
                check.finding().reading(), LocalDate.ofInstant(time, ZoneOffset.UTC), correction));
      }
    }
  }

  /** Forgets what it knows of filters that have left the set. */
  void keepOnly(List<Target> targets) {
    before.keepOnly(targets);
    doubted = null;
    passed.keepOnly(targets);
    failed.retainAll(targets.stream().map(Target::name).toList());
  }

  ObjectNode saved() {
    ObjectNode saved =
        correctionJson()
            .put(SavedMeter.SCALING, source.setup().scaling())
            .put(SavedMeter.PLACE, source.setup().place());
    failed.forEach(saved.putArray(SavedMeter.FAILED)::add);
    drifts.forEach(saved.putObject("drifts")::put);
    saved.set("passed", passed.saved());
    return zeroed == null ? saved : saved.put("zeroed_at", zeroed.time().toString());
  }

  void restore(JsonNode saved, List<Meter> all, Instant time, long now) {
    SavedMeter was = new SavedMeter(saved);
    if (saved.has("zeroed_at")) {
      zeroed = LastZero.restored(Instant.parse(saved.path("zeroed_at").asText()), time, now);
    }
    correction = was.correction();
    failed.addAll(was.failed());
    saved.path("drifts").forEachEntry((name, drift) -> drifts.put(name, drift.asDouble()));
    passed.restore(saved.path("passed"), correction);
    if (!was.holdsFor(source.setup(), all.stream().map(each -> each.source.setup()).toList())) {
      forgetChecks();
      forgetAdjustment();
    }
  }
}
