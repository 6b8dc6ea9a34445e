package sootline.demo;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The lines of standard input, taken without waiting for them. */
public final class TypedLines {
  private static final int LONGEST_LINE = 200;

  private final InputStream in;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  public TypedLines(InputStream in) {
    this.in = in;
  }

  public Optional<String> next() {
    try {
      while (in.available() > 0 && !behindATerminal()) {
        int next = in.read();
        if (next == '\n' || line.size() == LONGEST_LINE) {
          String text = line.toString(StandardCharsets.UTF_8);
          line.reset();
          return Optional.of(text);
        }
        line.write(next);
      }
    } catch (IOException noInput) {
      // A closed input has no lines, and the twin goes on without them.
    }
    return Optional.empty();
  }

  /** A job that was started with {@code &} is stopped if it reads what is typed at its terminal. */
  private static boolean behindATerminal() throws IOException {
    String input = Files.readSymbolicLink(Path.of("/proc/self/fd/0")).toString();
    String stat = Files.readString(Path.of("/proc/self/stat"));
    String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
    String ownGroup = fields[2];
    String foregroundGroup = fields[5];
    return input.matches("/dev/(pts/|tty).*")
        && !foregroundGroup.equals("-1")
        && !foregroundGroup.equals(ownGroup);
  }
}
