package sootline.acquisition;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import java.time.Instant;
import java.util.Optional;
import org.tinylog.Logger;

/**
 * The system's clock. Linux says whether it is synchronised, whichever time service keeps it, and
 * takes that back when someone sets the time by hand.
 */
final class KernelClock implements WallClock {
  private static final int TIME_ERROR = 5;
  private static final int TIMEX_BYTES = 512;

  private final Optional<Function> adjtimex = find();
  private final Optional<Memory> timex = adjtimex.map(found -> new Memory(TIMEX_BYTES));

  @Override
  public Instant now() {
    return Instant.now();
  }

  @Override
  public synchronized boolean synchronised() {
    if (adjtimex.isEmpty() || timex.isEmpty()) {
      return false;
    }
    // With no mode bits set, the call only reads.
    timex.get().clear();
    int state = adjtimex.get().invokeInt(new Object[] {timex.get()});
    return state >= 0 && state != TIME_ERROR;
  }

  private static Optional<Function> find() {
    try {
      return Optional.of(NativeLibrary.getProcess().getFunction("adjtimex"));
    } catch (LinkageError e) {
      Logger.warn("Times will be flagged as not synchronised: {}", e.getMessage());
      return Optional.empty();
    }
  }
}
