package sootline.procedure.key;

import org.jspecify.annotations.Nullable;

/**
 * One table of a sheet.
 *
 * @param parent null for the sheet itself
 * @param label heads its items in a result; empty where the result has them in another form
 * @param heading heads its fields on the form; empty where it has none
 */
public record Group(
    @Nullable Group parent,
    String name,
    String label,
    String heading,
    String help,
    Life life,
    boolean repeats) {
  public static final Group SHEET =
      new Group(null, "", "Test", "The test", "", Life.LASTING, false);
  public static final Group TEST = SHEET.table("test", "Test", "Site and people").ofTheDay();
  public static final Group ENGINE = SHEET.table("engine", "Engine", "More about the engine");
  public static final Group METER =
      SHEET
          .table("meter", "Meter", "More about the meter")
          .repeated()
          .helped("One for each opacity column, in order");

  /** Whether an entry belongs to the engine, and is saved with it, or to one test. */
  public enum Life {
    LASTING,
    ONE_TEST
  }

  public Group table(String name, String label, String heading) {
    return new Group(this, name, label, heading, "", life, false);
  }

  public Group repeated() {
    return new Group(parent, name, label, heading, help, life, true);
  }

  public Group ofTheDay() {
    return new Group(parent, name, label, heading, help, Life.ONE_TEST, repeats);
  }

  public Group helped(String words) {
    return new Group(parent, name, label, heading, words, life, repeats);
  }

  /** Such as {@code meter.before}. */
  public String path() {
    return parent == null ? "" : parent.pathOf(name);
  }

  public String pathOf(String key) {
    return parent == null ? key : path() + "." + key;
  }

  public boolean isBelow(Group other) {
    return parent != null && (parent.equals(other) || parent.isBelow(other));
  }
}
