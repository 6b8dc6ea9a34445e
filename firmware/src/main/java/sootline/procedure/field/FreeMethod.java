package sootline.procedure.field;

import static sootline.procedure.field.FreeAccelerationTest.CLASS;
import static sootline.procedure.field.FreeAccelerationTest.COUNTING;
import static sootline.procedure.field.FreeAccelerationTest.EARLY_FAIL;
import static sootline.procedure.field.FreeAccelerationTest.EARLY_PASS;
import static sootline.procedure.field.FreeAccelerationTest.HEAVY;
import static sootline.procedure.field.FreeAccelerationTest.MOST;
import static sootline.procedure.field.FreeAccelerationTest.OUTLIER;
import static sootline.procedure.field.FreeAccelerationTest.PLATE;
import static sootline.procedure.field.FreeAccelerationTest.USUAL_LIMIT;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Key;
import sootline.procedure.rule.Band;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;
import sootline.smoke.Decimals;
import sootline.smoke.Opacity;
import sootline.tracefile.table.Timing;

/** The free-acceleration test of one sheet. */
record FreeMethod(Limit limit, String source, Entries sheet) implements Method {
  private static final String DIRECTIVE = "Directive 2014/45/EU, Annex I, 8.2.2.2";
  private static final String APPROVAL = "StVZO, Anlage XVI";
  private static final double HARTRIDGE_PATH_M = 0.43;
  private static final Limit HARTRIDGE =
      Limit.of("hartridge", "Hartridge units", "HSU", Double.NaN, 1);

  /** A blocked beam has no finite k, so it counts as this. */
  private static final double THICKEST_PCT = 99.9;

  private static final double WARM_OIL_C = 80;
  private static final int APPROVAL_COUNTED = 4;
  private static final Rule BAND =
      Rule.atMost("free.spread", "Spread of the four peaks", 0.25, Limit.PER_M, APPROVAL);
  private static final Rule SETTLED =
      Rule.that("free.settled", "The four peaks", "do not fall steadily", APPROVAL);

  static FreeMethod of(Entries sheet) {
    double rulePerM = Double.NaN;
    String source = "";
    if (sheet.has(PLATE)) {
      rulePerM = sheet.get(PLATE);
      source = "the maker's plate, by " + DIRECTIVE + "(a)";
    } else if (sheet.has(CLASS) || !sheet.has(USUAL_LIMIT.limitKey())) {
      rulePerM = sheet.get(CLASS).limitPerM;
      source = DIRECTIVE + "(b), for " + sheet.get(CLASS).words;
    }
    FreeMethod method =
        new FreeMethod(USUAL_LIMIT.ruled(rulePerM, false).asSetIn(sheet), source, sheet);
    for (Key<Double> option : List.of(OUTLIER, EARLY_PASS, EARLY_FAIL)) {
      if (method.forApproval() && sheet.has(option)) {
        throw sheet.error(
            option, "has no place in the type-approval method; remove one of the two");
      }
    }
    return method;
  }

  private boolean forApproval() {
    return sheet.get(COUNTING) == FreeAccelerationTest.Counting.TYPE_APPROVAL;
  }

  @Override
  public String follows() {
    return forApproval()
        ? "It follows %s: of at least six accelerations, the mean peak of the last four counts. No conformance to UN R24 is claimed."
            .formatted(APPROVAL)
        : "It follows %s: three accelerations purge the exhaust, and the mean peak of the last three counts%s."
            .formatted(
                DIRECTIVE,
                Stream.of(OUTLIER, EARLY_PASS, EARLY_FAIL).anyMatch(sheet::has)
                    ? ", under the sheet's options for outliers and an early end"
                    : "");
  }

  @Override
  public String paragraph() {
    return forApproval() ? APPROVAL : DIRECTIVE;
  }

  @Override
  public double standardPathM() {
    return HARTRIDGE_PATH_M;
  }

  @Override
  public double responseS() {
    return 1;
  }

  @Override
  public double signal(double readingPct, double pathM) {
    return Opacity.extinctionPerM(Math.min(readingPct, THICKEST_PCT), pathM);
  }

  @Override
  public double readingPct(double signal, double pathM) {
    return Opacity.ofExtinction(signal, pathM);
  }

  @Override
  public double value(double signal, double pathM) {
    return signal;
  }

  @Override
  public List<Value> beside(Value judged) {
    return List.of(HARTRIDGE.at(Opacity.ofExtinction(judged.value(), HARTRIDGE_PATH_M)));
  }

  @Override
  public Timing timing() {
    return new Timing(Optional.empty(), Band.atLeast(3), sheet.get(HEAVY) ? 10 : 0);
  }

  @Override
  public int most() {
    return (int) sheet.getOr(MOST, FieldFold.MOST_KEPT);
  }

  @Override
  public Selection select(List<Appraisal> all) {
    Selection found = forApproval() ? fourInARow(all) : early(all).orElseGet(() -> lastThree(all));
    return sheet.has(MOST) && !all.isEmpty()
        ? found.and(
            Rule.atMost("free.count", "Number of accelerations", most(), "", paragraph())
                .judge(all.get(all.size() - 1).number()),
            "")
        : found;
  }

  private static Selection fourInARow(List<Appraisal> all) {
    List<Appraisal> counted = Selection.last(APPROVAL_COUNTED, all);
    int purges = Selection.PURGES + Selection.COUNTED - APPROVAL_COUNTED;
    Selection found = Selection.of(all, counted, purges, APPROVAL_COUNTED, APPROVAL);
    if (!found.comparable()) {
      return found;
    }
    boolean falling =
        IntStream.range(1, APPROVAL_COUNTED)
            .allMatch(
                i ->
                    Decimals.round(counted.get(i).value(), 2)
                        < Decimals.round(counted.get(i - 1).value(), 2));
    return found
        .and(
            BAND.judge(found.spread()),
            "The last four peaks are %s /m apart, and %s is allowed. Press the pedal the same way each time"
                .formatted(Decimals.text(found.spread(), 2), BAND.band().words()))
        .and(
            SETTLED.require(!falling, "the last four peaks fall steadily"),
            "The peaks are still falling, as the exhaust clears. Go on until they settle");
  }

  /** One or two accelerations after the purge decide, if each is far to one side of the limit. */
  private Optional<Selection> early(List<Appraisal> all) {
    List<Appraisal> measured = measured(all);
    ToDoubleFunction<Appraisal> sharePct = each -> 100 * each.value() / limit.limit();
    boolean decided =
        measured.stream().allMatch(each -> sharePct.applyAsDouble(each) < sheet.get(EARLY_PASS))
            || measured.stream()
                .allMatch(each -> sharePct.applyAsDouble(each) > sheet.get(EARLY_FAIL));
    return decided && !measured.isEmpty() && measured.size() < Selection.COUNTED
        ? Optional.of(Selection.of(all, measured, Selection.PURGES, measured.size(), DIRECTIVE))
        : Optional.empty();
  }

  private Selection lastThree(List<Appraisal> all) {
    List<Appraisal> measured = measured(all);
    boolean sifted = sheet.has(OUTLIER) && measured.size() >= Selection.COUNTED;
    List<Appraisal> counted =
        Selection.last(Selection.COUNTED, sifted ? withoutOutliers(measured) : all);
    Selection found = Selection.of(all, counted, Selection.PURGES, Selection.COUNTED, DIRECTIVE);
    return sifted
        ? found.and(
            Rule.atLeast(
                    "free.outliers",
                    "Number of peaks near the median",
                    Selection.COUNTED,
                    "",
                    DIRECTIVE)
                .judge(counted.size()),
            "A peak lies far from the others, and is left out. Press the pedal the same way each time")
        : found;
  }

  /** A void acceleration is no outlier: it stays, and voids the test if it is among the last. */
  private List<Appraisal> withoutOutliers(List<Appraisal> measured) {
    double[] sorted = measured.stream().mapToDouble(Appraisal::value).sorted().toArray();
    double median = sorted[sorted.length / 2];
    return measured.stream()
        .filter(
            each ->
                !each.valid()
                    || Decimals.atMost(Math.abs(each.value() - median), sheet.get(OUTLIER)))
        .toList();
  }

  private static List<Appraisal> measured(List<Appraisal> all) {
    return all.stream().filter(each -> each.number() > Selection.PURGES).toList();
  }

  @Override
  public List<String> warnings(double oilC) {
    return Decimals.under(oilC, WARM_OIL_C)
        ? List.of(
            "the oil was at %s °C; the directive asks for %s °C, or the engine's normal temperature if that is lower"
                .formatted(Decimals.text(oilC, 0), Decimals.text(WARM_OIL_C, 0)))
        : List.of();
  }
}
