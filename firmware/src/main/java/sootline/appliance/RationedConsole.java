package sootline.appliance;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import org.tinylog.core.LogEntry;
import org.tinylog.core.LogEntryValue;
import org.tinylog.writers.ConsoleWriter;
import org.tinylog.writers.Writer;
import sootline.hal.Clock;
import sootline.setup.RecentLog;
import sootline.store.record.Stamp;

/** The log's writer, named in {@code tinylog.properties}. Libraries' lines pass through it too. */
public final class RationedConsole implements Writer {
  private final ConsoleWriter console;
  private final LogRation ration = new LogRation(Clock.SYSTEM);

  public RationedConsole(Map<String, String> properties) {
    console = new ConsoleWriter(properties);
  }

  @Override
  public Collection<LogEntryValue> getRequiredLogEntryValues() {
    return console.getRequiredLogEntryValues();
  }

  @Override
  public void write(LogEntry entry) {
    String line = entry.getMessage() == null ? "" : entry.getMessage();
    ration
        .admit(line)
        .ifPresent(
            text -> {
              console.write(withMessage(entry, text));
              keep(entry, text);
            });
  }

  private static void keep(LogEntry entry, String text) {
    StringWriter line =
        new StringWriter().append(Stamp.text(Instant.now()) + " " + entry.getLevel() + " " + text);
    if (entry.getException() != null) {
      entry.getException().printStackTrace(new PrintWriter(line.append('\n')));
    }
    RecentLog.add(line.toString());
  }

  @Override
  public void flush() {
    console.flush();
  }

  @Override
  public void close() {
    console.close();
  }

  private static LogEntry withMessage(LogEntry entry, String message) {
    return new LogEntry(
        entry.getTimestamp(),
        entry.getThread(),
        entry.getContext(),
        entry.getClassName(),
        entry.getMethodName(),
        entry.getFileName(),
        entry.getLineNumber(),
        entry.getTag(),
        entry.getLevel(),
        message,
        entry.getException());
  }
}
