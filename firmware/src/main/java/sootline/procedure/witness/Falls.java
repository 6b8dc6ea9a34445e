package sootline.procedure.witness;

/** Finds a reading that falls when the load does not, and one that stays when the load is gone. */
final class Falls {
  /** No smoke clears from this much to clean air, and returns, between readings. */
  private static final double THICK_PCT = 10;

  private static final int BLOCK_S = 10;
  private static final int BLOCKS_BEFORE = 9;
  private static final int BLOCKS_AFTER = 3;
  private static final double COLLAPSE_RATIO = 1.6;
  private static final double COLLAPSE_PCT = 5;
  private static final int UNLOADED_S = 20;
  private static final double LEAST_FALL_PCT = 3;
  private static final double LINGERING_SHARE = 0.55;
  private static final int FEWEST_UNLOADINGS = 2;
  private static final int RISE_S = 8;
  private static final double PROMPT_SHARE = 0.35;

  /** Where thick smoke gave way to clean air for a few readings, under load. */
  final Marks holes = new Marks();

  /** Where settled smoke fell to a far lower level at the same load; each has the former level. */
  final Marks collapses = new Marks();

  private final Load load;
  private final double cleanAirPct;
  private final Seconds loads;
  private final Seconds smoke;
  private final Seconds blocks = new Seconds();
  private double reading;
  private double holeS = Double.NaN;
  private double settledLoad = Double.NaN;
  private int settledS;
  private int unloadedS;
  private int unloadings;
  private int lingerings;
  private int sinceLoadingS = Integer.MAX_VALUE / 2;
  private boolean rosePromptly;

  Falls(Load load, double cleanAirPct, Seconds loads, Seconds smoke) {
    this.load = load;
    this.cleanAirPct = cleanAirPct;
    this.loads = loads;
    this.smoke = smoke;
  }

  void add(double timeS, double next, boolean loaded) {
    if (loaded && next < cleanAirPct) {
      holeS = reading >= THICK_PCT ? timeS : holeS;
    } else {
      if (loaded && next >= THICK_PCT && reading < cleanAirPct && !Double.isNaN(holeS)) {
        holes.add(holeS, timeS, reading);
      }
      holeS = Double.NaN;
    }
    reading = loaded ? next : 0;
  }

  /** Takes the second that has just been added. */
  void follow(double nowS) {
    double loadNow = loads.ago(0);
    if (Math.abs(loadNow - settledLoad) < load.leastChange() / 2) {
      if (++settledS % BLOCK_S == 0) {
        blocks.add(smoke.mean(0, BLOCK_S));
        lookForCollapse(nowS);
      }
    } else {
      settledLoad = loadNow;
      settledS = 0;
    }
    sinceLoadingS = loadNow >= load.loadedFrom() && unloadedS >= UNLOADED_S ? 0 : sinceLoadingS + 1;
    if (sinceLoadingS == RISE_S) {
      lookAtRise();
    }
    unloadedS = loadNow < load.loadedFrom() ? unloadedS + 1 : 0;
    if (unloadedS == UNLOADED_S && loads.ago(UNLOADED_S) >= load.loadedFrom()) {
      lookForLingering();
    }
  }

  /** How long the load has stayed about the same. */
  int settledS() {
    return settledS;
  }

  /** Whether the smoke was still there 2 s after the load had gone, every time. */
  boolean lingers() {
    return unloadings >= FEWEST_UNLOADINGS && lingerings == unloadings;
  }

  /** Whether it also had hardly begun to rise 2 s after the load came. */
  boolean isLate() {
    return lingers() && !rosePromptly;
  }

  private void lookForCollapse(double nowS) {
    if (settledS > BLOCK_S * (BLOCKS_BEFORE + BLOCKS_AFTER)
        && settledLoad >= load.loadedFrom()
        && load.fixesThePoint()) {
      double after = blocks.range(0, BLOCKS_AFTER).getMax();
      double before = blocks.range(BLOCKS_AFTER + 1, BLOCKS_BEFORE).getMin();
      if (before >= COLLAPSE_RATIO * after && before - after >= COLLAPSE_PCT) {
        collapses.add(nowS - BLOCK_S * (BLOCKS_AFTER + 1), nowS, before);
      }
    }
  }

  private void lookAtRise() {
    double restPct = smoke.mean(RISE_S + 4, 4);
    double risePct = smoke.range(0, RISE_S + 1).getMax() - restPct;
    double earlyPct = smoke.range(RISE_S - 2, 3).getMax() - restPct;
    rosePromptly |= !(earlyPct < PROMPT_SHARE * risePct);
  }

  private void lookForLingering() {
    double restPct = smoke.mean(0, 4);
    double fallPct = smoke.mean(UNLOADED_S, 2) - restPct;
    if (fallPct >= LEAST_FALL_PCT) {
      unloadings++;
      lingerings += smoke.ago(UNLOADED_S - 3) - restPct >= LINGERING_SHARE * fallPct ? 1 : 0;
    }
  }
}
