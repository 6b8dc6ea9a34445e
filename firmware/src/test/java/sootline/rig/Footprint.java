package sootline.rig;

import java.io.File;
import java.lang.management.ManagementFactory;

/** What this JVM holds just now. */
public record Footprint(int threads, int handles, long heapBytes) {
  /** Whether the long form of each fault test is asked for. */
  public static final boolean LONG = Boolean.getBoolean("sootline.long");

  /** Moquette starts its threads as it needs them. */
  private static final String OF_THE_BROKER = "nioEventLoopGroup.*|Session Executor.*|relay";

  public static Footprint now() {
    System.gc();
    return new Footprint(
        (int)
            Thread.getAllStackTraces().keySet().stream()
                .filter(t -> !t.getName().matches(OF_THE_BROKER))
                .count(),
        new File("/proc/self/fd").list().length,
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
  }
}
