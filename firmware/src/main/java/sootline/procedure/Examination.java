package sootline.procedure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sootline.smoke.Block;
import sootline.smoke.Cadence;

/**
 * What every procedure shares: counts time from the first row, finds the sampling period, blanks
 * the rechecks, watches each meter's signal, and joins the instrument checks to the findings.
 */
final class Examination implements Analysis {
  private static final int BATCH_ROWS = 4096;
  private static final double LONGEST_PERIOD_S = 1;
  private static final Rule COMPLETE =
      Rule.that("test.complete", "Test complete", "not interrupted", "Sootline");

  private final List<SheetMeter> meters;
  private final int[] meterColumns;
  private final List<MeterSignal> signals;
  private final Fold fold;
  private final Block batch;
  private final Cadence cadence = new Cadence();
  private long rowsSeen;
  private double originS;
  private double periodS;
  private @Nullable Findings findings;

  Examination(Sheet sheet, Columns columns) {
    meters = sheet.meters();
    meterColumns = columns.of(meters);
    columns.requireDescribed(meters);
    signals = meters.stream().map(meter -> new MeterSignal()).toList();
    fold = sheet.plan().begin(meters, columns);
    batch = new Block(columns.channels(), BATCH_ROWS);
  }

  @Override
  public void accept(Block rows) {
    for (int from = 0; from < rows.size(); from += batch.size()) {
      if (rowsSeen == 0) {
        originS = rows.times()[0];
      }
      // The period is renewed at fixed row numbers, so that the cut of the blocks cannot matter.
      int stride = rowsSeen < 64 ? 1 : rowsSeen < BATCH_ROWS ? 64 : BATCH_ROWS;
      int sinceRenewal = (int) (rowsSeen % stride);
      fillBatch(rows, from, Math.min(rows.size() - from, stride - sinceRenewal));
      measurePeriod(sinceRenewal == 0);
      for (int meter = 0; meter < meterColumns.length; meter++) {
        double[] readings = batch.column(meterColumns[meter]);
        meters.get(meter).rechecks().forEach(recheck -> blank(readings, recheck));
        signals.get(meter).accept(batch.times(), readings, batch.size());
      }
      fold.accept(batch, periodS);
      rowsSeen += batch.size();
    }
  }

  @Override
  public ObjectNode progress() {
    return fold.progress();
  }

  @Override
  public Result finish(Sheet sheet) {
    if (findings == null) {
      findings = fold.finish(sheet.meters());
    }
    List<Criterion> criteria = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    sheet
        .interrupted()
        .ifPresent(why -> criteria.add(COMPLETE.require(false, "the test was cut off: " + why)));
    MeterRules rules = sheet.plan().meterRules();
    for (int i = 0; i < meters.size(); i++) {
      SheetMeter meter = sheet.meters().get(i);
      List<String> own = new ArrayList<>();
      List<Criterion> found = new InstrumentChecks(meter, rules, sheet.date()).judge(own);
      if (meter.kind() != SheetMeter.Kind.FILTER) {
        found.add(signals.get(i).judgeRate(rules, cadence.medianS()));
        found.add(signals.get(i).judgeResponse(meter, findings.loadChangesS(), own));
      }
      String name = meter.nameAmong(meters);
      found.forEach(criterion -> criteria.add(criterion.about(name)));
      own.forEach(warning -> warnings.add(name.isEmpty() ? warning : name + ": " + warning));
    }
    criteria.addAll(findings.criteria());
    warnings.addAll(findings.warnings());
    return new Result(
        sheet, findings.values(), List.copyOf(criteria), List.copyOf(warnings), findings.details());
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
