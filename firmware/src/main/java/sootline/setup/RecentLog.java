package sootline.setup;

import java.util.ArrayDeque;
import java.util.Deque;

/** The end of the process's log. The service may not read the system's journal. */
public final class RecentLog {
  private static final int MOST_CHARACTERS = 64 << 10;
  private static final Deque<String> LINES = new ArrayDeque<>();
  private static int characters;

  private RecentLog() {}

  public static synchronized void add(String line) {
    LINES.add(line);
    characters += line.length();
    while (characters > MOST_CHARACTERS) {
      characters -= LINES.remove().length();
    }
  }

  static synchronized String text() {
    return String.join("\n", LINES);
  }
}
