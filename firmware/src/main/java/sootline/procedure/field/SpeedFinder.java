package sootline.procedure.field;

import sootline.smoke.Recent;

/** Finds each acceleration as a rise of the speed from idle, and its return. */
final class SpeedFinder implements Finder {
  /** How far an acceleration may have begun before it shows. */
  static final double REACH_BACK_S = 9;

  private static final double LEAST_RISE_RPM = 300;
  private static final double IDLE_BAND_RPM = 70;
  private static final double LEAD_S = 0.7;

  /** Smoke may take this long to pass through a probe and its hose. */
  private static final double TAIL_S = 3;

  private static final double LONGEST_S = 30;
  private static final double LONGEST_UNREAD_S = 3;

  /** The cues aim a little inside what every procedure allows. */
  private static final double CUED_HOLD_S = 1.6;

  private static final double CUED_IDLE_S = 6.5;
  private static final double MARGIN_S = 1;

  private final Recent speeds;
  private final double restS;
  private final Listener listener;
  private boolean open;
  private boolean armed;
  private double idleRpm = Double.NaN;
  private double fromS;
  private double topRpm;
  private double climbedS;
  private double highS = Double.NEGATIVE_INFINITY;
  private double backS = Double.NaN;
  private double readS;
  private double closedS;
  private double nowS;

  SpeedFinder(Recent speeds, double restS, Listener listener) {
    this.speeds = speeds;
    this.restS = restS;
    this.listener = listener;
  }

  @Override
  public void tick(double timeS, double rpm, double idleNowRpm) {
    nowS = timeS;
    readS = Double.isNaN(rpm) ? readS : timeS;
    idleRpm = open ? idleRpm : idleNowRpm;
    boolean low = rpm < idleRpm + LEAST_RISE_RPM / 2;
    boolean rises = armed && rpm > idleRpm + LEAST_RISE_RPM;
    if (low && !armed) {
      armed = true;
      backS = timeS;
    }
    if (open) {
      follow(rpm, rises);
    }
    if (rises) {
      begin(rpm);
    }
  }

  private void follow(double rpm, boolean risesAgain) {
    if (rpm > topRpm + 0.03 * (topRpm - idleRpm)) {
      topRpm = rpm;
      climbedS = nowS;
    }
    highS = rpm >= idleRpm + Pedal.TOP_SHARE * (topRpm - idleRpm) ? nowS : highS;
    boolean over = armed && nowS >= Math.max(backS + 2 * LEAD_S, highS + TAIL_S);
    if (risesAgain || over || nowS - fromS > LONGEST_S || nowS - readS > LONGEST_UNREAD_S) {
      open = false;
      closedS = risesAgain ? Math.max(backS, nowS - LEAD_S) : nowS;
      listener.closed(closedS);
    }
  }

  private void begin(double rpm) {
    double leftS =
        speeds.lastTimeAtMost(idleRpm + IDLE_BAND_RPM, nowS - REACH_BACK_S + LEAD_S, nowS);
    double startS = Math.max(closedS, Double.isNaN(leftS) ? nowS - LEAD_S : leftS);
    fromS = Math.max(closedS, startS - LEAD_S);
    open = true;
    armed = false;
    topRpm = rpm;
    climbedS = nowS;
    highS = nowS;
    listener.opened(fromS, startS, idleRpm);
  }

  @Override
  public boolean pressing() {
    return open && highS == nowS;
  }

  @Override
  public Cue cue(double atS) {
    if (!armed) {
      boolean climbing = pressing() && atS - climbedS < CUED_HOLD_S;
      return new Cue(
          Double.isNaN(backS) ? Action.IDLE : climbing ? Action.PRESS : Action.RELEASE, Double.NaN);
    }
    return Cue.before(Math.max(backS + CUED_IDLE_S, highS + restS + MARGIN_S) - atS);
  }

  @Override
  public boolean spent() {
    return false;
  }
}
