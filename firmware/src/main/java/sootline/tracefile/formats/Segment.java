package sootline.tracefile.formats;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.tracefile.cells.Decimal;
import sootline.tracefile.cells.NumberText;
import sootline.tracefile.cells.TimeText;

/**
 * What the header of one LabVIEW segment says.
 *
 * @param startMicros its date and time, or {@link #UNDATED}
 * @param lanes one for each cell of a row
 */
record Segment(long line, long startMicros, List<Lane> lanes) {
  static final long UNDATED = Long.MIN_VALUE;
  static final String X_VALUE = "X_Value";

  private static final Pattern ESCAPE = Pattern.compile("\\\\(2C|09|0A|0D|5C)");

  /** What a cell of a row is for. */
  enum Role {
    X,
    CHANNEL,
    COMMENT
  }

  /** Names a column across segments; X_Value and Untitled come more than once. */
  record Key(String name, int occurrence) {}

  /**
   * One column of the segment.
   *
   * @param xCell the cell that holds its time, if the file has times
   * @param ownPace its values are {@code stepS} apart, whichever rows they stand in
   */
  record Lane(
      Key key, Role role, String unit, int xCell, double firstS, double stepS, boolean ownPace) {}

  /** A tag's value for a channel stands in the same cell as the channel's readings. */
  static Segment of(long line, List<String> names, Map<String, List<String>> tags) {
    boolean oneX = Collections.frequency(names, X_VALUE) == 1;
    boolean noX = tag(tags, "X_Columns", 1).equals("No");
    double rowStepS = number(tags, "Delta_X", 1);
    for (int cell = 2; noX && cell < names.size(); cell++) {
      double stepS = number(tags, "Delta_X", cell);
      rowStepS = stepS < rowStepS && isWaveform(tags, cell) ? stepS : rowStepS;
    }
    List<Lane> lanes = new ArrayList<>();
    int xCell = 0;
    for (int cell = 0; cell < names.size(); cell++) {
      String name = names.get(cell);
      boolean comment = name.equals("Comment") && cell == names.size() - 1;
      Role role = name.equals(X_VALUE) ? Role.X : comment ? Role.COMMENT : Role.CHANNEL;
      xCell = role == Role.X ? cell : xCell;
      double stepS = number(tags, "Delta_X", cell);
      boolean ownPace =
          oneX && stepS > 0 && rowStepS > 0 && stepS != rowStepS && isWaveform(tags, cell);
      double firstS = number(tags, "X0", cell);
      lanes.add(
          new Lane(
              new Key(unescaped(name), Collections.frequency(names.subList(0, cell), name)),
              role,
              role == Role.CHANNEL ? unescaped(tag(tags, "Y_Unit_Label", cell)) : "",
              xCell,
              Double.isNaN(firstS) ? 0 : firstS,
              ownPace ? stepS : noX ? rowStepS : Double.NaN,
              ownPace));
    }
    return new Segment(line, start(tags), lanes);
  }

  /** LabVIEW gives a single value a step of 1, which means nothing. */
  private static boolean isWaveform(Map<String, List<String>> tags, int cell) {
    return !(number(tags, "Samples", cell) <= 1);
  }

  private static long start(Map<String, List<String>> tags) {
    byte[] text =
        (tag(tags, "Date", 1) + " " + tag(tags, "Time", 1)).getBytes(StandardCharsets.UTF_8);
    TimeText stamp = new TimeText();
    return stamp.parse(text, 0, text.length)
            && stamp.hasDate()
            && stamp.epochDay(true) != TimeText.NO_DAY
        ? stamp.epochDay(true) * TimeText.MICROS_PER_DAY + stamp.micros()
        : UNDATED;
  }

  private static double number(Map<String, List<String>> tags, String tag, int cell) {
    byte[] text = tag(tags, tag, cell).getBytes(StandardCharsets.UTF_8);
    return new NumberText().parse(text, 0, text.length, Decimal.EITHER);
  }

  private static String tag(Map<String, List<String>> tags, String tag, int cell) {
    List<String> cells = tags.getOrDefault(tag, List.of());
    return cell < cells.size() ? cells.get(cell) : "";
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                switch (code.group(1)) {
                  case "2C" -> ",";
                  case "5C" -> Matcher.quoteReplacement("\\");
                  default -> " ";
                });
  }
}
