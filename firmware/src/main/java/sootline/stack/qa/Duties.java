package sootline.stack.qa;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import sootline.input.Table;
import sootline.json.Json;
import sootline.stack.qa.Assessment.Kind;
import sootline.stack.qa.Assessment.Outcome;

/** Which assessments are due, and whether the monitor is out of control. */
public final class Duties {
  private final ZoneId zone;
  private final Map<Kind, Assessment> latest = new EnumMap<>(Kind.class);
  private LocalDate operatingDay = LocalDate.EPOCH;
  private long quarterOperatingS;
  private int yearOperatingDays;

  /** Where an assessment stands in its day, quarter or year. */
  public enum State {
    DONE,
    /** The source has not yet operated long enough to need it. */
    NOT_YET,
    DUE,
    /** It failed, and the monitor is out of control until it passes. */
    FAILED
  }

  public Duties(ZoneId zone) {
    this.zone = zone;
  }

  /** Counts a period's operating time. An unset clock that starts in the past resets no count. */
  public void operated(long startS, long seconds, boolean clockUnset) {
    LocalDate day = day(startS);
    if (seconds > 0 && !(clockUnset && day.isBefore(operatingDay))) {
      quarterOperatingS = operatingS(day) + seconds;
      yearOperatingDays = operatingDays(day) + (day.equals(operatingDay) ? 0 : 1);
      operatingDay = day;
    }
  }

  private long operatingS(LocalDate today) {
    return sameTerm(Kind.AUDIT, today, operatingDay) ? quarterOperatingS : 0;
  }

  private int operatingDays(LocalDate today) {
    return sameTerm(Kind.ZERO_ALIGNMENT, today, operatingDay) ? yearOperatingDays : 0;
  }

  public void note(Assessment assessment) {
    if (assessment.outcome() != Outcome.ABANDONED) {
      latest.put(assessment.kind(), assessment);
    }
  }

  /** The failed assessments that hold the monitor out of control. */
  public List<Assessment> failed() {
    return latest.values().stream().filter(last -> last.outcome() == Outcome.FAILED).toList();
  }

  public State state(Kind kind, long nowS) {
    LocalDate today = day(nowS);
    Assessment last = latest.get(kind);
    if (last != null && last.outcome() == Outcome.FAILED) {
      return State.FAILED;
    }
    if (last != null && sameTerm(kind, today, day(last.timeS()))) {
      return State.DONE;
    }
    boolean needed =
        switch (kind) {
          case DAILY -> today.equals(operatingDay);
          case AUDIT -> operatingS(today) >= AssessmentLimits.QUARTER_OPERATING_H * 3600L;
          case ZERO_ALIGNMENT -> operatingDays(today) >= AssessmentLimits.YEAR_OPERATING_DAYS;
        };
    return needed ? State.DUE : State.NOT_YET;
  }

  private static boolean sameTerm(Kind kind, LocalDate one, LocalDate other) {
    return lastDay(kind, one).equals(lastDay(kind, other));
  }

  private static LocalDate lastDay(Kind kind, LocalDate day) {
    return switch (kind) {
      case DAILY -> day;
      case AUDIT -> YearMonth.of(day.getYear(), (day.getMonthValue() + 2) / 3 * 3).atEndOfMonth();
      case ZERO_ALIGNMENT -> LocalDate.of(day.getYear(), 12, 31);
    };
  }

  private LocalDate day(long timeS) {
    return LocalDate.ofInstant(Instant.ofEpochSecond(timeS), zone);
  }

  /** An entry for each kind, for the status. */
  public ArrayNode status(long nowS) {
    LocalDate today = day(nowS);
    ArrayNode entries = Json.array();
    for (Kind kind : Kind.values()) {
      Assessment last = latest.get(kind);
      entries
          .addObject()
          .put("kind", Table.word(kind))
          .put("state", Table.word(state(kind, nowS)))
          .put("by", lastDay(kind, today).toString())
          .put("last", last == null ? null : Instant.ofEpochSecond(last.timeS()).toString())
          .put("basis", basis(kind, today));
    }
    return entries;
  }

  private String basis(Kind kind, LocalDate today) {
    return switch (kind) {
      case DAILY -> "On each day with any operation";
      case AUDIT ->
          "From %d operating hours in a quarter; %d so far"
              .formatted(AssessmentLimits.QUARTER_OPERATING_H, operatingS(today) / 3600);
      case ZERO_ALIGNMENT ->
          "From %d operating days in a year; %d so far"
              .formatted(AssessmentLimits.YEAR_OPERATING_DAYS, operatingDays(today));
    };
  }

  public ObjectNode saved() {
    ObjectNode saved =
        Json.object()
            .put("operating_day", operatingDay.toString())
            .put("quarter_operating_s", quarterOperatingS)
            .put("year_operating_days", yearOperatingDays);
    latest.values().stream().map(Assessment::toJson).forEach(saved.putArray("latest")::add);
    return saved;
  }

  public void restore(JsonNode saved) {
    operatingDay = LocalDate.parse(saved.path("operating_day").asText(operatingDay.toString()));
    quarterOperatingS = saved.path("quarter_operating_s").asLong();
    yearOperatingDays = saved.path("year_operating_days").asInt();
    saved.path("latest").forEach(json -> Assessment.of(json).ifPresent(this::note));
  }
}
