package sootline.tracefile;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.input.BadInput;
import sootline.stack.OperatingSignal;
import sootline.stack.SiteClock;
import sootline.stack.SlotGatherer;
import sootline.stack.Slots;
import sootline.stack.tally.ReportSpan;
import sootline.tracefile.bytes.SavedFile;
import sootline.tracefile.columns.Dating;
import sootline.tracefile.columns.Mapping;
import sootline.tracefile.columns.Mapping.DateOrder;
import sootline.tracefile.columns.Remarks;
import sootline.tracefile.table.Rows;

/**
 * A monitor's file, read into slots. Any table that {@code analyze} reads will do, if it has dates.
 *
 * @param operatingFrom what tells operating time, in words; empty if nothing does
 * @param endS when its last reading ends
 */
public record StackFile(
    List<Slots> periods,
    SiteClock clock,
    String operatingFrom,
    long startS,
    long endS,
    boolean simulated,
    List<String> notes) {

  /** How a file is to be read. With no zone, the site's is the offset of its first time, or UTC. */
  public record Options(
      Mapping mapping,
      Optional<ZoneId> zone,
      Optional<DateOrder> order,
      int meter,
      double pathRatio,
      OptionalDouble operatingAbove) {}

  public static StackFile read(Path file, Options options) {
    SavedFile saved = new SavedFile(file, file.toString(), fraction -> {});
    try {
      return read(saved, options, options.order.or(options.mapping::dateOrder));
    } catch (Dating.OrderOpen open) {
      List<StackFile> readings = new ArrayList<>();
      List<BadInput> refusals = new ArrayList<>();
      for (DateOrder order : DateOrder.values()) {
        try {
          readings.add(read(saved, options, Optional.of(order)));
        } catch (BadInput refusal) {
          refusals.add(refusal);
        }
      }
      if (readings.size() == 1) {
        return readings.get(0);
      }
      throw readings.isEmpty() ? furthest(refusals) : open;
    }
  }

  /**
   * The order under which the file was read furthest is the likelier, and its error the true one.
   */
  private static BadInput furthest(List<BadInput> refusals) {
    Pattern line = Pattern.compile(": line (\\d+)");
    return Collections.max(
        refusals,
        Comparator.comparingLong(
            refusal -> {
              Matcher found = line.matcher(String.valueOf(refusal.getMessage()));
              return found.find() ? Long.parseLong(found.group(1)) : Long.MAX_VALUE;
            }));
  }

  private static StackFile read(SavedFile saved, Options options, Optional<DateOrder> order) {
    Dating dating = new Dating(options.zone.orElse(ZoneOffset.UTC), order);
    OpenedFile file = OpenedFile.of(saved, options.mapping.dated(dating));
    Remarks remarks = file.remarks();
    if (file.layout().clocks().isEmpty()
        || !List.of("table", "TOA5").contains(file.layout().form().path("format").asText())) {
      throw remarks.error(
          "has no dates, and a stack's periods go by the calendar; save it as a table with a column of"
              + " timestamps such as 2026-03-31T09:30:00-07:00");
    }
    remarks.requireNoDoubt();
    StackColumns columns = new StackColumns(file, options.meter, options.operatingAbove);
    SiteClock clock = new SiteClock(options.zone.or(dating::firstOffset).orElse(ZoneOffset.UTC));
    StackFile whole = gather(file, columns, clock, options.pathRatio);
    saved.requireUnchanged();
    if (options.zone.isEmpty() && dating.anyWithoutOffset()) {
      remarks.note("its times name no zone, and are taken as UTC; --zone gives the site's");
    }
    return new StackFile(
        whole.periods,
        clock,
        whole.operatingFrom,
        whole.startS,
        whole.endS,
        whole.simulated,
        remarks.notes());
  }

  private static StackFile gather(
      OpenedFile file, StackColumns columns, SiteClock clock, double pathRatio) {
    List<Slots> periods = new ArrayList<>();
    SlotGatherer gatherer = new SlotGatherer(clock, pathRatio, periods::add);
    double firstS = Double.NaN;
    double lastS = Double.NaN;
    UsualStep step = new UsualStep();
    Slots.Operating state = Slots.Operating.UNKNOWN;
    boolean simulated = false;
    try (Rows rows = MergedRows.of(file.layout().strands())) {
      while (rows.next()) {
        double timeS = file.secondsOf(rows);
        if (Double.isNaN(firstS)) {
          firstS = timeS;
          simulated = columns.simulated(rows);
        }
        if (timeS - firstS > ReportSpan.LONGEST_S) {
          throw file.remarks()
              .error(
                  "line "
                      + rows.line()
                      + ": its time is years after the first; correct it, or split the file");
        }
        step.add(timeS - lastS);
        hold(gatherer, state, lastS, Math.min(timeS - lastS, step.seconds()));
        state = columns.operating(rows);
        gatherer.add(
            (long) Math.floor(timeS), columns.opacityPct(rows), columns.quality(rows), state);
        lastS = timeS;
      }
    }
    if (Double.isNaN(firstS)) {
      throw OpenedFile.noRows(file.file());
    }
    int stepS = step.seconds() > Slots.PERIOD_S ? 0 : step.seconds();
    hold(gatherer, state, lastS, stepS);
    gatherer.flush();
    columns.finish();
    if (stepS > Slots.SLOT_S) {
      file.remarks()
          .note(
              "it has a reading every %d s, which gives a period %d of its %d points; --points sets how many the permit asks for"
                  .formatted(stepS, Slots.PERIOD_S / stepS, Slots.COUNT));
    }
    // A last row on the stroke of a minute only closes the minute before it.
    double endS = stepS >= 60 ? lastS + stepS : Math.max(lastS, firstS + 1);
    return new StackFile(
        periods,
        clock,
        columns.signal().map(OperatingSignal::words).orElse(""),
        (long) Math.floor(firstS),
        (long) Math.ceil(endS),
        simulated,
        List.of());
  }

  /** In a file with few rows, a row's operating signal holds until the next one is due. */
  private static void hold(
      SlotGatherer gatherer, Slots.Operating state, double fromS, double forS) {
    for (int laterS = Slots.SLOT_S;
        laterS < Math.min(forS, Slots.PERIOD_S);
        laterS += Slots.SLOT_S) {
      gatherer.add((long) Math.floor(fromS) + laterS, Double.NaN, Slots.Quality.ABSENT, state);
    }
  }
}
