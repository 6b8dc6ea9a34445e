package sootline.hal.text;

import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import sootline.input.Setting;
import sootline.input.Table;

/** Fields as the groups of a regular expression that must match the whole line. */
final class PatternSplitter implements Splitter {
  static final Setting PATTERN =
      Setting.text("pattern", "Pattern")
          .hint("In place of a separator: a regular expression with a group for each field.");

  private final Matcher matcher;

  PatternSplitter(Table settings, int fields) {
    try {
      matcher = Pattern.compile(PATTERN.textIn(settings), Pattern.DOTALL).matcher("");
    } catch (PatternSyntaxException e) {
      throw PATTERN.error(
          settings,
          "is not a regular expression (" + e.getDescription() + "); put it in single quotes");
    }
    if (matcher.groupCount() != fields) {
      throw PATTERN.error(
          settings,
          "has "
              + matcher.groupCount()
              + " groups in brackets; give one for each of the "
              + fields
              + " fields");
    }
  }

  @Override
  public boolean split(byte[] line, int length, int[] bounds) {
    try {
      String text = new String(line, 0, length, StandardCharsets.ISO_8859_1);
      if (!matcher.reset(new Rationed(text)).matches()) {
        return false;
      }
    } catch (CancellationException | StackOverflowError tooHard) {
      return false;
    }
    for (int group = 1; group <= matcher.groupCount(); group++) {
      bounds[2 * group - 2] = Math.max(0, matcher.start(group));
      bounds[2 * group - 1] = Math.max(0, matcher.end(group));
    }
    return true;
  }

  /** Text that allows only so many looks, since noise can make a pattern backtrack for hours. */
  private static final class Rationed implements CharSequence {
    private final String text;
    private int looksLeft = 100_000;

    Rationed(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (--looksLeft < 0) {
        throw new CancellationException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
