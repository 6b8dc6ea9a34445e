package sootline.tracefile.columns;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import sootline.input.BadInput;

/** What the reader decided or could not decide about a file, so that no guess goes unsaid. */
public final class Remarks {
  private static final int MOST_NOTES = 50;

  private final String file;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<String> doubts = new ArrayList<>();

  public Remarks(String file) {
    this.file = file;
  }

  /** Something that was assumed or left out. A second reading does not repeat it. */
  public synchronized void note(String text) {
    if (notes.size() < MOST_NOTES) {
      notes.add(text);
    }
  }

  /** Something that the user must settle before a test is judged. */
  public synchronized void doubt(String text) {
    doubts.add(text);
  }

  public synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  public synchronized List<String> doubts() {
    return List.copyOf(doubts);
  }

  public synchronized void requireNoDoubt() {
    if (!doubts.isEmpty()) {
      throw error(doubts.get(0));
    }
  }

  public BadInput error(String problem) {
    return new BadInput(file + ": " + problem);
  }
}
