package sootline.procedure.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.smoke.Decimals;

/** Finds the accelerations by the times in the sheet, for a test with no speed. */
final class Cues implements Finder {
  static final Key<List<Double>> STARTS =
      Key.<List<Double>>of(
              Group.SHEET
                  .table("accelerations", "", "")
                  .ofTheDay()
                  .helped("For a trace with no speed. A live test fills this in itself"),
              "start",
              "When the pedal went down",
              Measure.SECONDS,
              List.of(),
              (table, key, unused) -> Arrays.stream(table.numbers(key)).boxed().toList())
          .example("[10, 25, 40, 55, 70, 85]")
          .filledBy(Key.Filler.EITHER);

  /** How long the page holds its cue for the pedal. */
  static final double PEDAL_S = 4;

  private static final double FIRST_S = 10;
  private static final double EVERY_S = 15;
  private static final double RELEASE_SHOWN_S = 2;
  private static final double EARLY_S = 1.5;
  private static final double LATE_S = 9;

  private final List<Double> startsS;
  private final Listener listener;
  private int next;
  private boolean open;
  private double nowS;

  Cues(List<Double> startsS, Listener listener) {
    this.startsS = startsS;
    this.listener = listener;
  }

  static List<Double> of(Entries sheet) {
    List<Double> starts = sheet.get(STARTS);
    if (starts.size() > FieldFold.MOST_KEPT) {
      throw sheet.error(
          STARTS, "has over " + FieldFold.MOST_KEPT + " times; give those of one test");
    }
    for (int i = 0; i < starts.size(); i++) {
      if (starts.get(i) < (i == 0 ? 0 : starts.get(i - 1) + PEDAL_S)) {
        throw sheet.error(
            STARTS,
            "must give seconds from the trace's first row, in order, and at least %s s apart"
                .formatted(Decimals.text(PEDAL_S, 0)));
      }
    }
    return starts;
  }

  /** The cues of a live test. It ends as soon as it has enough. */
  static List<Double> schedule(int count) {
    return IntStream.range(0, count).mapToObj(i -> FIRST_S + i * EVERY_S).toList();
  }

  @Override
  public void tick(double timeS, double rpm, double idleRpm) {
    nowS = timeS;
    double dueS = next < startsS.size() ? startsS.get(next) - EARLY_S : Double.POSITIVE_INFINITY;
    if (open && timeS >= Math.min(dueS, startsS.get(next - 1) + LATE_S)) {
      open = false;
      listener.closed(Math.min(dueS, startsS.get(next - 1) + LATE_S));
    }
    if (!open && timeS >= dueS) {
      open = true;
      listener.opened(
          Math.max(0, dueS),
          startsS.get(next++),
          rpm >= SpeedTrack.SLOWEST_IDLE_RPM ? idleRpm : Double.NaN);
    }
  }

  @Override
  public boolean pressing() {
    return open && nowS >= startsS.get(next - 1) && nowS < startsS.get(next - 1) + PEDAL_S;
  }

  @Override
  public Cue cue(double atS) {
    for (double startS : startsS) {
      if (atS < startS + PEDAL_S) {
        return Cue.before(startS - atS);
      } else if (atS < startS + PEDAL_S + RELEASE_SHOWN_S) {
        return new Cue(Action.RELEASE, Double.NaN);
      }
    }
    return new Cue(Action.IDLE, Double.NaN);
  }

  @Override
  public boolean spent() {
    return !open && next == startsS.size();
  }
}
