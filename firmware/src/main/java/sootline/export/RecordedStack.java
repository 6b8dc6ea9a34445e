package sootline.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.report.AssessmentSheet;
import sootline.report.StackOrigin;
import sootline.stack.CauseEntry;
import sootline.stack.Outlook;
import sootline.stack.Slots;
import sootline.stack.qa.Assessment;
import sootline.stack.qa.AssessmentLimits;
import sootline.stack.tally.Logbook;
import sootline.stack.tally.ReportSpan;
import sootline.store.StackRecords;

/** Reads a unit's period and logbook records, on the unit or on a server. */
public final class RecordedStack {
  /** Users' text cannot hold this, as its quotes are escaped. */
  private static final String CAUSE = "\"kind\":\"" + CauseEntry.KIND + '"';

  /** A time in UTC follows it, and sorts as text. */
  private static final String END = "\"end\":\"";

  private static final String UNREADABLE =
      "some records could not be read, and are left out; run sootline verify";

  private final StackRecords records;
  private final Logbook logbook = new Logbook();
  private final Set<String> notes = new LinkedHashSet<>();
  private String device = "";
  private boolean simulated;

  public RecordedStack(StackRecords records) {
    this.records = records;
    eachEntry(
        line -> !line.contains(CAUSE),
        record -> {
          logbook.add(record.path("data"));
          device = record.path("device").asText();
        });
  }

  /** Whether the unit has ever run with {@code [stack]}. */
  public boolean exists() {
    return logbook.hasSite();
  }

  public StackDossier dossier() {
    if (!exists()) {
      throw new BadInput(
          "this unit has recorded no periods of a stack; add [stack] to its configuration, as docs/monitoring.md shows");
    }
    return new StackDossier(
        this::eachPeriod,
        logbook,
        this::causes,
        () -> new StackOrigin("unit " + device, simulated, true, List.copyOf(notes)));
  }

  private List<CauseEntry> causes(ReportSpan span) {
    List<CauseEntry> causes = new ArrayList<>();
    String earliest = Instant.ofEpochSecond(span.fromS() - Outlook.MEMORY_S).toString();
    eachEntry(
        line ->
            line.contains(CAUSE)
                && line.substring(line.indexOf(END) + END.length()).compareTo(earliest) >= 0,
        record -> {
          CauseEntry entry = CauseEntry.recorded(record.path("data"));
          if (entry.toS() > Math.max(entry.fromS(), span.fromS() - Outlook.MEMORY_S)
              && entry.fromS() < span.toS() + Slots.PERIOD_S) {
            causes.add(entry);
          }
        });
    return causes;
  }

  /** Parses only the lines that are wanted: a year has thousands of causes. */
  private void eachEntry(Predicate<String> wanted, Consumer<JsonNode> use) {
    records.eachEntry(
        line -> {
          try {
            if (wanted.test(line)) {
              use.accept(Json.parse("record", line));
            }
          } catch (BadInput | DateTimeException | IllegalArgumentException e) {
            notes.add(UNREADABLE);
          }
        });
  }

  private void eachPeriod(long fromS, long toS, Consumer<Slots> each) {
    records.eachPeriod(fromS, toS, line -> slots(line).ifPresent(each));
  }

  private Optional<Slots> slots(String line) {
    try {
      PeriodLine period = PeriodLine.parse(line);
      if (logbook.redated(period.unsetClock(), period.slots().startS())) {
        return Optional.empty();
      }
      simulated |= period.simulated();
      return Optional.of(period.slots());
    } catch (IOException | DateTimeException e) {
      notes.add(UNREADABLE);
      return Optional.empty();
    }
  }

  /** The printable sheet of the assessment of a number. */
  public Optional<String> sheet(long id) {
    StackDossier dossier = dossier();
    Deque<String> sheets = new ArrayDeque<>();
    eachEntry(
        line -> !line.contains(CAUSE),
        record ->
            Assessment.of(record.path("data"))
                .filter(made -> made.id() == id)
                .map(made -> sheet(made, record, dossier))
                .ifPresent(sheets::add));
    return Optional.ofNullable(sheets.peekLast());
  }

  private String sheet(Assessment made, JsonNode record, StackDossier dossier) {
    return AssessmentSheet.write(
        made,
        logbook.siteAt(made.timeS()),
        new StackOrigin(
            dossier.origin().get().source(), record.path("simulated").asBoolean(), true, List.of()),
        "number %d, whose hash begins %.16s"
            .formatted(record.path("seq").asLong(), record.path("hash").asText()));
  }

  /** The daily checks since a time as columns, and every other assessment, newest first. */
  public ObjectNode checks(long fromS) {
    ObjectNode json = Json.object().put("drift_limit", AssessmentLimits.DRIFT_PCT);
    ArrayNode times = json.putArray("time_ms");
    ArrayNode zeros = json.putArray("zero");
    ArrayNode upscales = json.putArray("upscale");
    ArrayNode others = json.putArray("assessments");
    for (Assessment made :
        logbook.assessments().stream()
            .sorted(Comparator.comparingLong(Assessment::timeS))
            .toList()) {
      if (made.kind() != Assessment.Kind.DAILY) {
        others.insert(0, made.toJson().without("readings"));
      } else if (made.timeS() >= fromS && !made.measures().isEmpty()) {
        times.add(made.timeS() * 1000);
        zeros.add(Json.number(made.value(Assessment.Measure.ZERO_DRIFT), 2));
        upscales.add(Json.number(made.value(Assessment.Measure.UPSCALE_DRIFT), 2));
      }
    }
    return json;
  }
}
