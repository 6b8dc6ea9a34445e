package sootline.hal;

/** A clock that moves only when someone sleeps on it. */
public final class SteppedClock implements Clock {
  private volatile long nanos;

  @Override
  public long nanos() {
    return nanos;
  }

  @Override
  public synchronized void sleep(long more) {
    nanos += more;
  }
}
