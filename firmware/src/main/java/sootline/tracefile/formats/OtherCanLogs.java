package sootline.tracefile.formats;

import java.util.List;
import java.util.regex.Pattern;
import sootline.tracefile.columns.Remarks;
import sootline.tracefile.table.Line;

/** Logs of a CAN bus that look like tables, and must be converted before they can be read. */
final class OtherCanLogs {
  private static final String TO_CANDUMP = "; convert it to a candump log with ";
  private static final String PYTHON_CAN =
      TO_CANDUMP + "python-can, as in can_logconvert run.%s run.log";
  private static final String HEX_ID = "\\p{XDigit}{3,8}";

  private record Kind(Pattern line, String refusal) {
    Kind(String line, String refusal) {
      this(Pattern.compile(line), refusal);
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "base +(hex|dec) +timestamps .*|\\d+\\.\\d+ +(CANFD +\\d+ +[RT]x|\\d+ +\\p{XDigit}+x? +[RT]x +[dr]) .*",
              "is a Vector .asc log of a CAN bus" + PYTHON_CAN.formatted("asc")),
          new Kind(
              ";\\$FILEVERSION=.*|; *Message Number.*|\\d+\\) +\\d+(\\.\\d+)? +(\\d+ +)?([RT]x +)?"
                  + HEX_ID
                  + " +(- +)?\\d .*",
              "is a PEAK .trc log of a CAN bus" + PYTHON_CAN.formatted("trc")),
          new Kind(
              "(?i)Time ?Stamp,ID,Extended,.*",
              "is a SavvyCAN (GVRET) log of a CAN bus"
                  + TO_CANDUMP
                  + "SavvyCAN, by saving it as Candump/Kayak"),
          new Kind(
              "TimestampEpoch[;,]BusChannel[;,]ID[;,].*",
              "is a CANedge log of a CAN bus"
                  + TO_CANDUMP
                  + "its maker's mdf2socketcan, from the logger's own .MF4 file"),
          new Kind(
              "\\*{3}BUSMASTER .*",
              "is a BUSMASTER log of a CAN bus; save it as .asc with BUSMASTER's format converter"
                  + PYTHON_CAN.formatted("asc")),
          new Kind(
              "timestamp,arbitration_id,.*",
              "is a python-can log of a CAN bus" + PYTHON_CAN.formatted("csv")),
          new Kind(
              "[a-z]\\S* +([RT]X +\\S +\\S +)?" + HEX_ID + " +\\[\\d+].*",
              "is the plain output of candump, which has no times; record the bus again with candump -l"),
          new Kind(
              "\\(\\d{4}-\\d\\d-\\d\\d [\\d:.]+\\) +\\S+ +" + HEX_ID + "[ #].*",
              "is the output of candump -tA, whose dates are not read; record the bus again with candump -l"));

  private OtherCanLogs() {}

  /** Refuses a file if one of its first lines shows such a log. */
  static void refuse(List<Line> top, Remarks remarks) {
    for (Line line : top) {
      for (Kind kind : KINDS) {
        if (kind.line.matcher(line.text()).matches()) {
          throw remarks.error(kind.refusal);
        }
      }
    }
  }
}
