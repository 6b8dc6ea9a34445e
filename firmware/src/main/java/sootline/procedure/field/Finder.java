package sootline.procedure.field;

/** Says when each acceleration begins and ends, as the trace goes by. */
interface Finder {
  /** Hears of the part of the trace whose smoke belongs to one acceleration. */
  interface Listener {
    /** {@code idleRpm} is NaN if the speed is not known. */
    void opened(double fromS, double startS, double idleRpm);

    void closed(double toS);
  }

  /** What the driver should do, and in how many seconds the pedal is due; NaN if it is not. */
  record Cue(Action action, double inS) {
    private static final double WARNING_S = 3;

    static Cue before(double inS) {
      return inS <= 0
          ? new Cue(Action.PRESS, Double.NaN)
          : new Cue(inS <= WARNING_S ? Action.READY : Action.IDLE, inS);
    }
  }

  /** The words of a cue. */
  enum Action {
    IDLE,
    READY,
    PRESS,
    RELEASE
  }

  void tick(double timeS, double rpm, double idleRpm);

  /** Whether the pedal is down. */
  boolean pressing();

  Cue cue(double nowS);

  /** Whether no further acceleration can come. */
  boolean spent();
}
