package sootline.procedure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sootline.procedure.meter.InstrumentChecks;
import sootline.procedure.meter.MeterDrift;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.Recheck;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Value;
import sootline.procedure.witness.Load;
import sootline.procedure.witness.Stretch;
import sootline.procedure.witness.Testimony;
import sootline.procedure.witness.Witness;
import sootline.smoke.Block;
import sootline.smoke.Cadence;

/**
 * What every procedure shares: counts time from the first row, finds the sampling period, blanks
 * the rechecks, watches each meter, and joins the checks and the doubts to the findings.
 */
final class Examination implements Analysis {
  private static final int BATCH_ROWS = 4096;
  private static final double LONGEST_PERIOD_S = 1;
  private static final double LATELY_S = 20;

  private final List<SheetMeter> meters;
  private final int[] meterColumns;
  private final int loadColumn;
  private final List<Witness> witnesses;
  private final Fold fold;
  private final Restamp restamp;
  private final Block batch;
  private final Cadence cadence = new Cadence();
  private long rowsSeen;
  private double originS;
  private double periodS;
  private double nowS;
  private double doubtedS = Double.NaN;
  private List<Doubt> doubts = List.of();
  private @Nullable Findings atTheEnd;

  Examination(Sheet sheet, Columns columns) {
    meters = sheet.meters();
    meterColumns = columns.of(meters);
    columns.requireDescribed(meters);
    sheet.procedure().channels().forEach(each -> columns.require(each.channel(), each.purpose()));
    fold = sheet.plan().begin(meters, columns);
    Load load = sheet.plan().load();
    loadColumn =
        load.equals(Load.BURSTS)
            ? Columns.ABSENT
            : columns.require(load.channel(), "to tell that the meter answers the load");
    witnesses = meters.stream().map(meter -> new Witness(meter, load)).toList();
    restamp = new Restamp(columns.channels(), this::take);
    batch = new Block(columns.channels(), BATCH_ROWS);
  }

  @Override
  public void accept(Block rows) {
    restamp.accept(rows);
  }

  @Override
  public Progress progress(Sheet sheet) {
    if (doubtedS != Math.floor(nowS)) {
      doubtedS = Math.floor(nowS);
      doubts =
          nowS < LONGEST_PERIOD_S ? List.of() : doubts(sheet, fold.grounds(), new ArrayList<>());
    }
    List<Doubt> open = new Weighing(sheet, doubts).open();
    return fold.progress()
        .doubting(open)
        .alsoWarning(open.isEmpty() ? earlySigns(sheet) : List.of());
  }

  @Override
  public boolean begun() {
    return fold.begun();
  }

  /** What the last moments would raise, were they judged. It spares a long run in vain. */
  private List<String> earlySigns(Sheet sheet) {
    Stretch lately = Stretch.of("", Math.max(0, nowS - LATELY_S), nowS);
    List<Doubt> signs =
        sheet.meters().stream()
            .filter(meter -> meter.kind() != SheetMeter.Kind.FILTER && nowS > LATELY_S)
            .flatMap(
                meter ->
                    new Testimony(
                            witnesses.get(meter.number() - 1),
                            meter,
                            List.of(lately),
                            lately.startS())
                        .earlySigns().stream())
            .toList();
    return new Weighing(sheet, signs)
        .open().stream().map(sign -> "look at the meter now: " + sign.message()).toList();
  }

  @Override
  public List<Doubt> end(Sheet sheet) {
    ended();
    return new Weighing(sheet, doubts(sheet, fold.grounds(), new ArrayList<>())).open();
  }

  @Override
  public Result finish(Sheet sheet) {
    Findings findings = ended();
    List<Criterion> criteria = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    String interruption = sheet.entries().get(Sheet.INTERRUPTED);
    if (!interruption.isEmpty()) {
      criteria.add(Result.cutOff(interruption));
    }
    MeterRules rules = sheet.procedure().meterRules();
    List<Doubt> all = new ArrayList<>(doubts(sheet, fold.grounds(), warnings));
    for (SheetMeter meter : sheet.meters()) {
      List<String> own = new ArrayList<>();
      List<Criterion> found =
          new InstrumentChecks(meter, rules, sheet.entries().get(Sheet.DATE))
              .judge(sheet.plan().takesAnyMeter(), own);
      if (meter.kind() != SheetMeter.Kind.FILTER) {
        found.add(witnesses.get(meter.number() - 1).judgeRate(rules, cadence.medianS()));
        meter.warningOfPath(sheet.plan().standardPathM()).ifPresent(own::add);
        new MeterDrift(meter, rules)
            .hiding(findings.values(), sheet.plan().standardPathM())
            .ifPresent(all::add);
      }
      String name = meter.nameAmong(meters);
      found.forEach(criterion -> criteria.add(criterion.about(name)));
      own.forEach(warning -> warnings.add(name.isEmpty() ? warning : name + ": " + warning));
    }
    Weighing weighing = new Weighing(sheet, all);
    criteria.addAll(
        weighing.criteria(findings.values().stream().anyMatch(Value::overLimit), warnings));
    criteria.addAll(findings.criteria());
    warnings.addAll(findings.warnings());
    warnings.addAll(findings.account().warnings());
    return new Result(
        sheet, findings, List.copyOf(criteria), List.copyOf(warnings), weighing.settled());
  }

  private Findings ended() {
    if (atTheEnd == null) {
      restamp.finish();
      witnesses.forEach(Witness::finish);
      atTheEnd = fold.finish();
    }
    return atTheEnd;
  }

  private List<Doubt> doubts(Sheet sheet, Grounds grounds, List<String> warnings) {
    List<Doubt> all = new ArrayList<>();
    for (SheetMeter meter : sheet.meters()) {
      if (meter.kind() != SheetMeter.Kind.FILTER) {
        Testimony testimony =
            new Testimony(
                witnesses.get(meter.number() - 1), meter, grounds.judged(), grounds.fromS());
        meter
            .doubtOfPath(sheet.procedure().meterRules().paths(), sheet.plan().standardPathM())
            .ifPresent(all::add);
        all.addAll(testimony.doubts());
        warnings.addAll(testimony.warnings());
      }
    }
    all.addAll(grounds.doubts());
    return all;
  }

  private void take(Block rows, int first, int end) {
    for (int from = first; from < end; from += batch.size()) {
      if (rowsSeen == 0) {
        originS = rows.times()[from];
      }
      // The period is renewed at fixed row numbers, so that the cut of the blocks cannot matter.
      int stride = rowsSeen < 64 ? 1 : rowsSeen < BATCH_ROWS ? 64 : BATCH_ROWS;
      int sinceRenewal = (int) (rowsSeen % stride);
      fillBatch(rows, from, Math.min(end - from, stride - sinceRenewal));
      measurePeriod(sinceRenewal == 0);
      for (int meter = 0; meter < meterColumns.length; meter++) {
        double[] readings = batch.column(meterColumns[meter]);
        meters.get(meter).rechecks().forEach(recheck -> blank(readings, recheck));
      }
      fold.accept(batch, periodS);
      double[] load = loadColumn == Columns.ABSENT ? fold.bursts() : batch.column(loadColumn);
      for (int meter = 0; meter < meterColumns.length; meter++) {
        witnesses
            .get(meter)
            .accept(batch.times(), batch.column(meterColumns[meter]), load, batch.size());
      }
      rowsSeen += batch.size();
      nowS = batch.times()[batch.size() - 1];
    }
  }

  private void fillBatch(Block rows, int from, int count) {
    double[] source = rows.times();
    double[] times = batch.times();
    for (int i = 0; i < count; i++) {
      times[i] = source[from + i] - originS;
    }
    for (int channel = 0; channel < batch.channels().size(); channel++) {
      System.arraycopy(rows.column(channel), from, batch.column(channel), 0, count);
    }
    batch.setSize(count);
  }

  private void measurePeriod(boolean renew) {
    double[] times = batch.times();
    cadence.add(times[0]);
    if (renew) {
      double medianS = cadence.medianS();
      periodS = Double.isNaN(medianS) ? 0 : Math.min(medianS, LONGEST_PERIOD_S);
    }
    for (int i = 1, size = batch.size(); i < size; i++) {
      cadence.add(times[i]);
    }
  }

  private void blank(double[] readings, Recheck recheck) {
    double[] times = batch.times();
    for (int i = 0; i < batch.size(); i++) {
      if (recheck.holds(times[i])) {
        readings[i] = Double.NaN;
      }
    }
  }
}
