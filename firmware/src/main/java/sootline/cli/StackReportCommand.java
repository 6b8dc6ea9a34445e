package sootline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sootline.export.NewFile;
import sootline.export.Period;
import sootline.export.RecordedStack;
import sootline.export.StackDossier;
import sootline.export.StackTables;
import sootline.export.TelemetrySlots;
import sootline.input.BadInput;
import sootline.input.FileErrors;
import sootline.input.Table;
import sootline.input.Toml;
import sootline.provisioning.StackLimit;
import sootline.report.StackJson;
import sootline.report.StackOrigin;
import sootline.report.StackText;
import sootline.stack.SiteClock;
import sootline.stack.tally.Logbook;
import sootline.stack.tally.ReportSpan;
import sootline.stack.tally.StackReadings;
import sootline.stack.tally.StackReport;
import sootline.store.History;
import sootline.tracefile.CauseFile;
import sootline.tracefile.StackFile;
import sootline.tracefile.columns.Mapping;

/** {@code sootline stack-report}. */
@Command(
    description = "Reports a stack's excess and downtime, after 40 CFR 60.7.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  sootline stack-report log.csv --limit 20 --allowance 27 --report h1.html",
      "  sootline stack-report --config sootline.toml --from 2026-01-01 --to 2026-06-30"
    })
final class StackReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "TRACE",
      description = "Any monitor's table of timestamps and opacity.")
  private @Nullable Path trace;

  @Mixin private DataPlace place;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "Such as 2026-01-01 or 2026-01-01T09:30, in the site's time.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "TIME", description = "A bare date includes that day.")
  private @Nullable String to;

  @Mixin private StackFlags flags;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "day-first or month-first, for 03/04/2026.")
  private @Nullable String dateOrder;

  @Option(
      names = "--sheet",
      paramLabel = "FILE",
      description = "Its [trace] table says which column is which.")
  private @Nullable Path sheet;

  @Option(
      names = "--causes",
      paramLabel = "FILE.csv",
      description = "The file of --csv, with causes and remedies filled in.")
  private @Nullable Path causes;

  @Option(names = "--summary", description = "Leaves out the list of excesses and outages.")
  private boolean summary;

  @Option(names = "--json", description = "Prints the report as JSON.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also writes it to print and sign.")
  private @Nullable Path html;

  @Option(
      names = "--csv",
      paramLabel = "FILE.csv",
      description = "Also writes a row for each excess and outage.")
  private @Nullable Path csv;

  @Option(
      names = "--periods",
      paramLabel = "FILE.csv",
      description = "Also writes a row for each period.")
  private @Nullable Path periods;

  @Override
  public Integer call() throws IOException {
    if ((trace != null) == place.isGiven()) {
      throw new BadInput("stack-report: give either a TRACE file, or a unit by --config or --data");
    }
    if (trace != null) {
      ofFile(trace);
    } else {
      try (History history = History.open(place.path())) {
        ofUnit(history);
      }
    }
    return 0;
  }

  private void ofFile(Path path) throws IOException {
    StackLimit unused = flags.limit();
    Map<String, String> order = dateOrder == null ? Map.of() : Map.of("--date-order", dateOrder);
    StackFile file =
        StackFile.read(
            path,
            new StackFile.Options(
                sheet == null ? Mapping.none() : Mapping.of(Toml.read(sheet)),
                flags.zone(),
                Table.of("stack-report", order).choice("--date-order", Mapping.DateOrder.class),
                flags.meter(),
                flags.pathRatio(),
                flags.operatingAbove()));
    StackOrigin origin =
        new StackOrigin(String.valueOf(path.getFileName()), file.simulated(), false, file.notes());
    StackDossier dossier =
        dossier(StackReadings.of(file.periods()), file.clock(), file.operatingFrom(), origin);
    Period asked = asked(file.clock());
    Period span =
        new Period(
            asked.hasStart() ? asked.fromMs() : file.startS() * 1000,
            asked.hasEnd() ? asked.toMs() : file.endS() * 1000);
    if (span.fromMs() >= file.endS() * 1000 || span.toMs() <= file.startS() * 1000) {
      throw new BadInput(
          "%s: has no readings in that span; give one between %s and %s"
              .formatted(path, file.clock().text(file.startS()), file.clock().text(file.endS())));
    }
    write(dossier, span);
  }

  private void ofUnit(History history) throws IOException {
    RecordedStack stack = new RecordedStack(history.periods());
    if (stack.exists()) {
      StackDossier dossier = stack.dossier();
      dossier.logbook().amendSites(flags::amend);
      write(dossier, asked(dossier.clock()));
      return;
    }
    StackLimit unused = flags.limit();
    SiteClock clock = new SiteClock(flags.zone().orElse(ZoneOffset.UTC));
    TelemetrySlots telemetry =
        new TelemetrySlots(clock, flags.meter(), flags.pathRatio(), flags.operatingAbove());
    StackReadings readings = telemetry.read(history, asked(clock));
    write(dossier(readings, clock, telemetry.operatingFrom(), telemetry.origin()), asked(clock));
  }

  private StackDossier dossier(
      StackReadings readings, SiteClock clock, String operatingFrom, StackOrigin origin) {
    Logbook logbook = new Logbook();
    logbook.add(0, flags.site(clock, operatingFrom));
    return new StackDossier(readings, logbook, span -> List.of(), () -> origin);
  }

  private Period asked(SiteClock clock) {
    return Period.of(Optional.ofNullable(from), Optional.ofNullable(to), "--", clock.zone());
  }

  private void write(StackDossier found, Period asked) throws IOException {
    StackDossier dossier = causes == null ? found : found.with(CauseFile.read(causes));
    ReportSpan span = dossier.span(asked, Instant.now());
    StackReport report = dossier.report(span);
    Map<String, NewFile.Content> files = dossier.reportFiles(report, summary);
    save(html, Objects.requireNonNull(files.get("report.html")));
    save(csv, Objects.requireNonNull(files.get("report.csv")));
    save(periods, out -> StackTables.writePeriods(dossier, span, out));
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      StackJson.write(report, dossier.origin().get(), summary, out);
    } else {
      out.print(StackText.write(report, dossier.origin().get(), summary));
    }
  }

  /** A CSV may hold causes that someone has typed, so only a page is written over. */
  private void save(@Nullable Path file, NewFile.Content content) {
    if (file == null) {
      return;
    }
    boolean page = file.equals(html) && file.toString().matches("(?i).*\\.html?");
    if (!page && Files.isRegularFile(file)) {
      throw new BadInput(file + ": exists already; move it away, or give another name");
    }
    try (java.io.Writer out = Files.newBufferedWriter(file)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw FileErrors.explain(file, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.explain(file, new IOException(e.getMessage(), e));
    }
  }
}
