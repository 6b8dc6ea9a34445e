package sootline.tracefile.formats;

import sootline.smoke.Decimals;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.TimeText;
import sootline.tracefile.columns.Remarks;

/**
 * The time of one LabVIEW channel. It is the X column's, or else counted in steps of Delta_X. Where
 * a segment starts its X again, the segment's date and time say how much later it is.
 */
final class LaneClock {
  /** Headers are stamped by software, so a segment may seem to start a little early. */
  private static final double JITTER_S = 1;

  private final Remarks remarks;
  private final long fileStartMicros;
  private long segmentStartMicros = Segment.UNDATED;
  private boolean restamped;
  private double laterS;
  private boolean placed;
  private double startX;
  private double firstS;
  private long counted;
  private double offsetS;
  private double lastS = Double.NaN;
  private double lastStepS = Double.NaN;

  LaneClock(long fileStartMicros, Remarks remarks) {
    this.fileStartMicros = fileStartMicros;
    this.remarks = remarks;
  }

  void begin(Segment segment) {
    boolean dated = segment.startMicros() != Segment.UNDATED && fileStartMicros != Segment.UNDATED;
    restamped = dated && segment.startMicros() != segmentStartMicros;
    segmentStartMicros = segment.startMicros();
    laterS = dated ? (segmentStartMicros - fileStartMicros) / (double) TimeText.MICROS_PER_S : 0;
    placed = false;
    firstS = Double.NaN;
    counted = 0;
  }

  /** The channel's time on this line, or NaN; {@code x} is NaN where the line gives none. */
  double seconds(Segment.Lane lane, double x, boolean hasValue, Cells line) {
    double own = x;
    if (lane.stepS() > 0 && (lane.ownPace() || Double.isNaN(x))) {
      firstS = !Double.isNaN(firstS) ? firstS : Double.isNaN(x) ? lane.firstS() : x;
      own = hasValue || !lane.ownPace() ? firstS + (double) counted++ * lane.stepS() : Double.NaN;
    }
    if (Double.isNaN(own)) {
      if (hasValue) {
        throw line.error("has readings, but no X_Value or Delta_X gives their time; add the time");
      }
      return own;
    }
    if (!placed) {
      place(own, lane.stepS() > 0 ? lane.stepS() : lastStepS);
    }
    double seconds = Math.rint((own + offsetS) * 1e10) / 1e10;
    if (seconds < lastS && own <= startX) {
      throw line.error(
          "column %d \"X_Value\" starts again with no segment header, so the time between the blocks is unknown; have LabVIEW write a header for each segment, or give rate_hz in the sheet's [trace] table if they follow without a pause"
              .formatted(lane.xCell() + 1));
    }
    if (seconds < lastS) {
      throw line.error(
          "column %d \"X_Value\": time runs backwards by %s s; keep one test in a file"
              .formatted(lane.xCell() + 1, Decimals.text(lastS - seconds, 6)));
    }
    lastStepS = seconds > lastS ? seconds - lastS : lastStepS;
    lastS = seconds;
    return seconds;
  }

  /** Sets the offset of a new segment, whose own time starts at {@code x}. */
  private void place(double x, double stepS) {
    placed = true;
    startX = x;
    if (Double.isNaN(lastS)) {
      offsetS = x == 0 ? laterS : 0;
    } else if (!Decimals.over(x + offsetS, lastS)) {
      offsetS = laterS;
      boolean early = !Decimals.over(x + offsetS, lastS);
      if (early && stepS > 0 && (!restamped || lastS - x - offsetS < JITTER_S)) {
        offsetS = lastS + stepS - x;
        remarks.note("segments whose headers give no later time are taken to follow without a gap");
      }
    }
  }
}
