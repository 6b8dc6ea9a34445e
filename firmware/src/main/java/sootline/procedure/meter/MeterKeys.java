package sootline.procedure.meter;

import static sootline.procedure.key.Group.METER;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.smoke.Channels;

/** The keys of a {@code [[meter]]} that every procedure takes. */
public final class MeterKeys {
  public static final Key<Double> PATH =
      Key.figure(METER, "path_length", "Optical path length", Measure.M, 0.005, 10)
          .typedIn(Measure.M, Measure.MM, Measure.IN)
          .example(0.127)
          .help("the beam's length in the smoke")
          .required("give the beam's length in the smoke");
  public static final Key<SheetMeter.Kind> KIND =
      Key.choice(METER, "kind", "Kind", SheetMeter.Kind.FULL_FLOW);
  public static final Key<String> CHANNEL =
      Key.text(METER, "channel", "Channel", Channels.OPACITY)
          .help("if it is not the next in order")
          .filledBy(Key.Filler.EITHER);
  public static final Key<String> MODEL = Key.text(METER, "model", "Model", "maker and model");
  public static final Key<String> SERIAL =
      Key.text(METER, "serial", "Serial number", "serial number");
  static final Key<String> APPROVAL =
      Key.text(METER, "approval", "Approval", "letter and date")
          .help("of a meter that is not full-flow");
  static final Key<Optional<LocalDate>> CALIBRATED =
      Key.date(METER, "calibrated", "Calibrated").help("needed for a filter-type meter");
  public static final Key<Double> WARM_UP =
      Key.figure(METER, "warm_up", "Powered before the test", Measure.MINUTES, 0, 1e9)
          .example(20)
          .filledBy(Key.Filler.EITHER)
          .ofTheDay();

  public static final Key<Boolean> OWN_WARM_UP =
      Key.flag(METER, "reports_warm", "The meter reported that it was warm")
          .filledBy(Key.Filler.EITHER)
          .ofTheDay();
  public static final Key<Double> LASTING_DAYS =
      Key.whole(METER, "checks_last_days", "Days for which span and filter checks serve", 0, 366)
          .byDefault(30.0)
          .filledBy(Key.Filler.EITHER);

  /** A check after a live test that gave no usable reading, and was not made good. */
  public static final Key<String> REFUSED =
      Key.text(Checks.AFTER.group(), "refused", "Refused check", "").filledBy(Key.Filler.UNIT);

  public static final Key<Boolean> STEADY_CONFIRMED =
      Key.confirmation(
          METER,
          "steady_reading_confirmed",
          "Unchanging or very low reading confirmed",
          "the meter works and was in the exhaust, as behind a particulate filter");
  public static final Key<Boolean> FALL_CONFIRMED =
      Key.confirmation(
          METER,
          "falling_smoke_confirmed",
          "Fall in smoke confirmed",
          "the meter stayed in the exhaust while its reading fell away");
  public static final Key<Boolean> RESPONSE_CONFIRMED =
      Key.confirmation(
          METER,
          "response_confirmed",
          "Meter's response confirmed",
          "the meter followed the smoke at once, and over its whole range");
  public static final Key<Boolean> PATH_CONFIRMED =
      Key.confirmation(
          METER, "path_confirmed", "Unusual path confirmed", "the path and its unit are right");

  private MeterKeys() {}

  public static List<Key<?>> of(MeterRules rules) {
    List<Key<?>> keys =
        new ArrayList<>(
            List.of(
                PATH,
                KIND,
                MODEL,
                SERIAL,
                APPROVAL,
                CALIBRATED,
                WARM_UP,
                CHANNEL,
                STEADY_CONFIRMED,
                FALL_CONFIRMED,
                RESPONSE_CONFIRMED,
                PATH_CONFIRMED));
    if (rules.inTheField()) {
      keys.add(OWN_WARM_UP);
    }
    if (rules.demands().stream().anyMatch(Demand::lasts)) {
      keys.add(LASTING_DAYS);
    }
    keys.addAll(Checks.BEFORE.all());
    rules.demands().stream().filter(Demand::lasts).forEach(each -> keys.add(each.dateKey()));
    keys.addAll(Checks.AFTER.all());
    keys.add(REFUSED);
    keys.addAll(Recheck.KEYS);
    return keys;
  }
}
