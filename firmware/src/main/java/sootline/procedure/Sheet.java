package sootline.procedure;

import static sootline.procedure.key.Group.ENGINE;
import static sootline.procedure.key.Group.TEST;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.input.Table;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.meter.InstrumentChecks;
import sootline.procedure.meter.MeterKeys;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;

/** A test sheet, checked: the procedure, the engine, and each meter with its checks. */
public record Sheet(Procedure procedure, Entries entries, List<SheetMeter> meters, Plan plan) {
  public static final Key<Optional<LocalDate>> DATE =
      Key.date(TEST, "date", "Date and time")
          .example("2026-03-31T09:30:00")
          .filledBy(Key.Filler.EITHER);
  public static final Key<String> NUMBER = Key.text(TEST, "number", "Test number", "T-104");
  public static final Key<String> OPERATOR =
      Key.text(TEST, "instrument_operator", "Instrument operator", "name");
  public static final Key<Boolean> SIMULATED =
      Key.flag(TEST, "simulated", "Simulated").filledBy(Key.Filler.UNIT);

  /** Why the test was cut off, if it was. */
  public static final Key<String> INTERRUPTED =
      Key.text(TEST, "interrupted", "Interrupted", "").filledBy(Key.Filler.UNIT);

  /** Who confirmed what while a live test ran. */
  public static final Key<String> CONFIRMED_BY =
      Key.text(TEST, "confirmed_by", "Confirmed by", "name").filledBy(Key.Filler.EITHER);

  /** The form asks for it, but a sheet may go without. */
  public static final Key<String> ENGINE_ID =
      Key.text(ENGINE, "id", "Serial number", "serial number").required("name the engine");

  public static final Key<String> SITE = Key.text(TEST, "site", "Site", "Cell 3");
  public static final Key<String> ENGINE_MODEL =
      Key.text(ENGINE, "model", "Model", "maker and model");

  private static final List<Key<?>> SHARED =
      List.of(
          DATE,
          NUMBER,
          SITE,
          OPERATOR,
          Key.text(TEST, "engine_operator", "Engine operator", "name"),
          Key.text(TEST, "notes", "Notes", "text"),
          CONFIRMED_BY,
          SIMULATED,
          INTERRUPTED,
          ENGINE_ID,
          ENGINE_MODEL,
          Key.text(ENGINE, "system", "Engine-system combination", "engine and aftertreatment"),
          Key.figure(
                  ENGINE,
                  "hours",
                  "Hours of operation before warm-up",
                  Measure.unwritten("h"),
                  0,
                  1e7)
              .example(125)
              .ofTheDay());

  /** Every key that a procedure's sheet may have. */
  public static List<Key<?>> keysOf(Procedure procedure) {
    List<Key<?>> keys = new ArrayList<>(SHARED);
    keys.addAll(MeterKeys.of(procedure.meterRules()));
    keys.addAll(procedure.keys());
    return keys;
  }

  /** Reads every key that the procedure knows. The caller rejects the others. */
  public static Sheet of(Table root, Procedure procedure) {
    Entries entries = Entries.of(root, keysOf(procedure));
    List<SheetMeter> meters = SheetMeter.allOf(entries, procedure.meterRules());
    Plan plan = procedure.plan(entries, meters);
    for (SheetMeter meter : meters) {
      if (meter.kind() == SheetMeter.Kind.FILTER && !plan.takesAnyMeter()) {
        throw meter
            .entries()
            .error(
                MeterKeys.KIND,
                "is \"filter\", which serves only an nte test with nte.steady_state = true; use an opacimeter");
      }
    }
    return new Sheet(procedure, entries, meters, plan);
  }

  public String engineId() {
    return entries.has(ENGINE_ID) ? entries.get(ENGINE_ID) : plan.subject();
  }

  public Needs needs() {
    return new Needs(procedure.meterRules(), plan.standardPathM(), plan.notches());
  }

  /** Why a test with these channels cannot pass, as far as is known before it starts. */
  public List<String> cautions(List<String> channels) {
    List<String> cautions = new ArrayList<>();
    for (SheetMeter meter : meters) {
      new InstrumentChecks(meter, procedure.meterRules(), entries.get(DATE))
          .kind(plan.takesAnyMeter())
          .filter(Criterion::unmet)
          .ifPresent(kind -> cautions.add(kind.about(meter.nameAmong(meters)).message()));
    }
    cautions.addAll(plan.cautions(new Columns(procedure.name(), channels)));
    return cautions;
  }

  /** Starts to judge a trace; throws {@code BadInput} if a channel that is needed is absent. */
  public Analysis begin(List<String> channels) {
    return new Examination(this, new Columns(procedure.name(), List.copyOf(channels)));
  }
}
