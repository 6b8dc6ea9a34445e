package sootline.procedure.dynamometer.cell;

import static sootline.procedure.dynamometer.cell.CycleText.CALIFORNIA;
import static sootline.procedure.dynamometer.cell.CycleText.FEDERAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Band;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Doubt;
import sootline.smoke.Decimals;
import sootline.smoke.Units;

/** Sections 8 and 9: the exhaust, the inlet and each meter's place, where the sheet gives them. */
public final class Equipment {
  private static final Group GROUP =
      Group.SHEET.table("equipment", "Equipment", "Equipment").ofTheDay();
  private static final Measure DEGREES = Measure.of("_deg", "°");

  /** A plume that has spread to twice its pipe is no longer at the pipe's end. */
  private static final double WIDEST_PLUME = 2;

  private enum Mounting {
    END_OF_LINE,
    IN_LINE
  }

  /** A figure of the cell that must lie near the engine's own upper limit. */
  private record Restriction(CellFigure test, Key<Double> limit) {
    static Restriction of(
        String stem,
        String name,
        Measure measure,
        double example,
        UnaryOperator<CellFigure> limits) {
      Key<Double> test =
          Key.figure(GROUP, stem, "Test " + name, measure, 0, 1000)
              .example(example)
              .help("from the engine's maximum");
      return new Restriction(
          limits.apply(new CellFigure("equipment." + stem, test)),
          Key.figure(Group.ENGINE, "max_" + stem, "Maximum " + name, measure, 0, 1000)
              .example(example));
    }

    Optional<Criterion> judge(CycleText text, Entries sheet) {
      return test.rule(text)
          .filter(rule -> sheet.has(test.key()))
          .map(
              rule ->
                  rule.labelled(rule.label() + " less its limit")
                      .judge(
                          sheet.get(test.key()) - sheet.get(limit), limit.path() + " is missing"));
    }
  }

  private static final List<Restriction> RESTRICTIONS =
      List.of(
          Restriction.of(
              "back_pressure",
              "exhaust back pressure",
              Measure.IN_HG,
              3,
              figure -> figure.inBoth(Band.within(0.2), "8(c)")),
          Restriction.of(
              "inlet_restriction",
              "air inlet restriction",
              Measure.of("_inh2o", "inH₂O"),
              25,
              figure -> figure.in(CALIFORNIA, Band.within(1), "8(d)")));
  private static final CellFigure SPEED_RESOLUTION =
      new CellFigure(
              "equipment.speed_resolution",
              Key.figure(GROUP, "speed_resolution", "Speed resolution", Measure.RPM, 0, 1e5)
                  .example(1))
          .in(CALIFORNIA, Band.atMost(30), "9(b)(3)(iv)");
  private static final Key<Mounting> MOUNTING =
      Key.choice(Group.METER, "mounting", "Mounting", Mounting.END_OF_LINE);

  /** Table 1 gives nominal sizes, half an inch apart at the least. */
  private static final CellFigure PIPE =
      new CellFigure(
              "meter.pipe_diameter",
              Key.figure(
                      Group.METER, "pipe_diameter", "Exhaust pipe diameter", Measure.IN, 0.1, 100)
                  .typedIn(Measure.IN, Measure.MM)
                  .example(5)
                  .help("from the standard path, at the end of the line"))
          .in(CALIFORNIA, Band.within(0.2), "8(c)(1)");

  private static final List<CellFigure> OF_A_METER =
      List.of(
          meter("distance", "distance", "Distance from the engine", Measure.of("_ft", "ft"), 15)
              .in(FEDERAL, Band.atMost(32), "8(c)")
              .in(CALIFORNIA, Band.between(10, 20), "9(c)(1)"),
          meter("outlet_gap", "outlet_gap", "Beam to pipe outlet", Measure.IN, 1)
              .in(CALIFORNIA, Band.between(0.75, 1.25), "9(c)(3)"),
          meter("resolution", "resolution", "Opacity resolution", Measure.PCT, 0.1)
              .in(CALIFORNIA, Band.atMost(1), "9(b)(3)(iii)"),
          meter("response_time", "response", "Response time", Measure.SECONDS, 0.1)
              .in(CALIFORNIA, Band.atMost(0.5), "9(b)(4)"),
          meter("beam", "beam_diameter", "Beam diameter", Measure.IN, 0.75)
              .in(FEDERAL, Band.atMost(1.125), "9(b)(2)(iii)")
              .in(CALIFORNIA, Band.between(0.5, 1.13), "9(b)(2)(iii)"),
          meter("divergence", "divergence", "Beam divergence", DEGREES, 3)
              .in(FEDERAL, Band.atMost(6), "9(b)(2)(iii)")
              .in(CALIFORNIA, Band.atMost(4), "9(b)(2)(iii)"),
          meter("viewing_angle", "viewing_angle", "Detector's viewing angle", DEGREES, 12)
              .inBoth(Band.atMost(16), "9(b)(2)(v)"),
          meter("lamp", "lamp_temperature", "Lamp colour temperature", Measure.of("_k", "K"), 3000)
              .inBoth(Band.between(2800, 3250), "9(b)(2)(ii)"),
          meter("led", "led_peak", "Spectral peak of the LED", Measure.of("_nm", "nm"), 565)
              .inBoth(Band.between(550, 570), "9(b)(2)(ii)"));

  private Equipment() {}

  public static List<Key<?>> keys(CycleText text) {
    List<Key<?>> keys = new ArrayList<>();
    RESTRICTIONS.forEach(each -> keys.addAll(List.of(each.limit, each.test.keyUnder(text))));
    keys.addAll(List.of(SPEED_RESOLUTION.keyUnder(text), MOUNTING, PIPE.keyUnder(text)));
    OF_A_METER.forEach(figure -> keys.add(figure.keyUnder(text)));
    return keys;
  }

  public static List<Criterion> judge(
      CycleText text, Entries sheet, List<SheetMeter> meters, double standardPathM) {
    List<Criterion> criteria = new ArrayList<>();
    RESTRICTIONS.forEach(each -> each.judge(text, sheet).ifPresent(criteria::add));
    SPEED_RESOLUTION.judge(text, sheet).ifPresent(criteria::add);
    for (SheetMeter meter : meters) {
      Entries own = meter.entries();
      Optional<Criterion> pipe =
          PIPE.rule(text)
              .filter(rule -> own.has(PIPE.key()) && own.get(MOUNTING) == Mounting.END_OF_LINE)
              .map(
                  rule ->
                      rule.labelled("Pipe diameter less the standard")
                          .judge(own.get(PIPE.key()) - standardPathM / Units.M_PER_INCH));
      Stream.concat(
              pipe.stream(),
              OF_A_METER.stream().flatMap(figure -> figure.judge(text, own).stream()))
          .forEach(criterion -> criteria.add(criterion.about(meter.nameAmong(meters))));
    }
    return criteria;
  }

  /** A beam that crosses the whole flow is about as long as the pipe is wide. */
  public static Optional<Doubt> doubtOfPath(SheetMeter meter) {
    double pipeIn = meter.entries().get(PIPE.key());
    return meter.kind() == SheetMeter.Kind.FULL_FLOW
            && meter.pathLengthM() > WIDEST_PLUME * pipeIn * Units.M_PER_INCH
        ? Optional.of(
            meter.doubtOfPath("is over twice the pipe's " + Decimals.text(pipeIn, 2) + " in"))
        : Optional.empty();
  }

  private static CellFigure meter(
      String id, String stem, String label, Measure measure, double example) {
    return new CellFigure(
        "meter." + id,
        Key.figure(Group.METER, stem, label, measure, 0, 1e5).example(Decimals.text(example, 2)));
  }
}
