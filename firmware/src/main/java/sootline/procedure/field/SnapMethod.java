package sootline.procedure.field;

import java.util.List;
import java.util.Optional;
import sootline.procedure.key.Entries;
import sootline.procedure.rule.Band;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Rule;
import sootline.smoke.Decimals;
import sootline.smoke.Opacity;
import sootline.tracefile.table.Timing;

/** The snap test of one sheet. */
record SnapMethod(
    Limit limit, String source, double standardPathM, Corrections corrections, boolean asksForAir)
    implements Method {
  private static final String SEQUENCE = "92 Ill. Adm. Code 460.320";
  private static final int MOST = 9;
  private static final Rule SPREAD =
      Rule.atMost("snap.spread", "Spread of the three peaks", 5, "points", SEQUENCE);
  private static final Rule PROMPT =
      Rule.atMost("snap.duration", "Time from the purge to the last snap", 120, "s", SEQUENCE);

  static SnapMethod of(Entries sheet) {
    boolean own = sheet.has(SnapTest.USUAL_LIMIT.limitKey());
    Optional<Jurisdiction.Standard> standard = Optional.empty();
    if (!own || (sheet.has(SnapTest.JURISDICTION) && sheet.has(SnapTest.MODEL_YEAR))) {
      standard =
          sheet
              .get(SnapTest.JURISDICTION)
              .standard(
                  sheet.get(SnapTest.MODEL_YEAR).intValue(),
                  (int) sheet.getOr(SnapTest.RETROFIT, 0));
    }
    if (standard.isEmpty() && !own) {
      throw sheet.error(
          SnapTest.MODEL_YEAR,
          "is older than this jurisdiction's rule; check it, or give a limit of your own as limits.snap");
    }
    boolean nevada =
        sheet.has(SnapTest.JURISDICTION) && sheet.get(SnapTest.JURISDICTION) == Jurisdiction.NEVADA;
    Limit limit =
        SnapTest.USUAL_LIMIT
            .ruled(standard.map(Jurisdiction.Standard::limitPct).orElse(Double.NaN), nevada)
            .asSetIn(sheet);
    return new SnapMethod(
        limit,
        standard.map(Jurisdiction.Standard::source).orElse(""),
        standardPathM(sheet.get(SnapTest.POWER)),
        Corrections.of(sheet),
        nevada);
  }

  private static double standardPathM(double powerHp) {
    return Decimals.under(powerHp, 101)
        ? 0.051
        : Decimals.under(powerHp, 201) ? 0.076 : Decimals.under(powerHp, 301) ? 0.102 : 0.127;
  }

  @Override
  public String follows() {
    return "It follows the sequence of "
        + SEQUENCE
        + ": three snaps clear the exhaust, and the mean peak of the last three counts."
        + (limit.roundsDown()
            ? " In Nevada an engine fails only from a full point over, so the mean is rounded down."
            : "")
        + (corrections.factor() == 1
            ? ""
            : " Absorption is multiplied by %s for the light and the air."
                .formatted(Decimals.text(corrections.factor(), 4)))
        + " No conformance to SAE J1667 is claimed.";
  }

  @Override
  public String paragraph() {
    return SEQUENCE;
  }

  @Override
  public double responseS() {
    return 0.5;
  }

  @Override
  public double signal(double readingPct, double pathM) {
    return Math.min(readingPct, 100);
  }

  @Override
  public double readingPct(double signal, double pathM) {
    return signal;
  }

  /** To multiply the absorption is to lengthen the path. */
  @Override
  public double value(double signal, double pathM) {
    return Opacity.atPath(signal, pathM, standardPathM * corrections.factor());
  }

  @Override
  public Timing timing() {
    return new Timing(Optional.of(Band.between(1, 4)), Band.between(5, 45), 0);
  }

  @Override
  public int most() {
    return MOST;
  }

  @Override
  public Selection select(List<Appraisal> all) {
    List<Appraisal> counted = Selection.last(Selection.COUNTED, all);
    Selection found = Selection.of(all, counted, Selection.PURGES, Selection.COUNTED, SEQUENCE);
    if (!found.comparable()) {
      return found;
    }
    double purgedS = all.get(all.size() - 1 - Selection.COUNTED).run().backS();
    return found
        .and(
            SPREAD.judge(found.spread()),
            "The last three peaks are %s points apart, and %s is allowed. Press the pedal the same way each time, and see that the probe sits firmly"
                .formatted(Decimals.text(found.spread(), 1), SPREAD.band().words()))
        .and(
            PROMPT.judge(all.get(all.size() - 1).run().releaseS() - purgedS),
            "The last three took over 2 minutes. Go on with shorter idles");
  }

  @Override
  public List<String> warnings(double oilC) {
    return asksForAir && !corrections.forAir()
        ? List.of(
            "Nevada asks for the correction for thin air, and this result has none; give the barometer and the air's temperature")
        : List.of();
  }
}
