package sootline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NoSuchElementException;

/** What the kernel has counted for a process so far. */
public record Usage(long nanos, double cpuS, long writtenBytes, double peakMib) {
  private static final double TICKS_A_SECOND = 100;

  public static Usage of(long pid) throws IOException {
    Path process = Path.of("/proc/" + pid);
    String[] stat =
        Files.readString(process.resolve("stat")).replaceFirst(".*\\) ", "").split(" ", -1);
    return new Usage(
        System.nanoTime(),
        (Long.parseLong(stat[11]) + Long.parseLong(stat[12])) / TICKS_A_SECOND,
        field(process.resolve("io"), "write_bytes"),
        field(process.resolve("status"), "VmHWM") / 1024.0);
  }

  /** 0 once the process has ended. */
  static double peakMibWhileAlive(long pid) {
    try {
      return of(pid).peakMib();
    } catch (IOException | NoSuchElementException ended) {
      return 0;
    }
  }

  private static long field(Path file, String name) throws IOException {
    String line =
        Files.readAllLines(file).stream()
            .filter(each -> each.startsWith(name + ":"))
            .findFirst()
            .orElseThrow();
    return Long.parseLong(line.replaceAll("\\D", ""));
  }

  double secondsSince(Usage start) {
    return (nanos - start.nanos) / 1e9;
  }

  double corePctSince(Usage start) {
    return 100 * (cpuS - start.cpuS) / secondsSince(start);
  }
}
