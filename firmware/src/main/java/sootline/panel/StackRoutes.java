package sootline.panel;

import io.javalin.http.Context;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.export.Period;
import sootline.export.RecordedStack;
import sootline.export.StackDossier;
import sootline.export.StackTables;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.stack.tally.ReportSpan;
import sootline.store.StackRecords;
import sootline.store.disk.StoreFailure;
import sootline.web.Document;
import sootline.web.Downloads;
import sootline.web.Parameters;
import sootline.web.Refusal;

/** A stack's report, tables and sheets over HTTP, on a unit and on a server alike. */
public final class StackRoutes {
  private static final Pattern SHEET = Pattern.compile("assessment-(\\d{1,18})\\.html");
  private static final List<String> REPORTS = List.of("report.html", "report.json", "report.csv");

  private StackRoutes() {}

  /** Answers a request for the file that its path names as {@code file}. */
  public static void send(Context get, StackRecords records, Instant now) throws IOException {
    String name = get.pathParam("file");
    try {
      Downloads.sendInTurn(
          get, "stack-" + name, () -> document(name, new Parameters(get), records, now));
    } catch (StoreFailure e) {
      throw new Refusal(503, String.valueOf(e.getMessage()));
    } catch (BadInput e) {
      throw new Refusal(400, String.valueOf(e.getMessage()));
    }
  }

  private static long days(Parameters asked) {
    return asked.whole("days", 1, 1800, 90);
  }

  private static Document document(
      String name, Parameters asked, StackRecords records, Instant now) {
    RecordedStack stack = new RecordedStack(records);
    Matcher sheet = SHEET.matcher(name);
    if (sheet.matches()) {
      String page =
          stack
              .sheet(Long.parseLong(sheet.group(1)))
              .orElseThrow(
                  () -> new Refusal(404, "no assessment has this number; checks.json lists them"));
      return out -> out.write(page);
    }
    StackDossier dossier = stack.dossier();
    if (name.equals("checks.json")) {
      long fromS = now.getEpochSecond() - days(asked) * 86_400;
      return out -> out.write(Json.write(stack.checks(fromS)) + "\n");
    }
    if (!REPORTS.contains(name) && !name.equals("periods.csv") && !name.equals("readings.csv")) {
      throw new Refusal(404, "no such file of a stack; see docs/stack-report.md");
    }
    String form = asked.text("form").orElse("full");
    if (!form.equals("full") && !form.equals("summary")) {
      throw new Refusal(400, "form must be full or summary");
    }
    ReportSpan span =
        asked.text("days").isPresent()
            ? dossier.lastDays(days(asked), now)
            : dossier.span(
                Period.of(asked.text("from"), asked.text("to"), "", dossier.clock().zone()), now);
    if (REPORTS.contains(name)) {
      return Objects.requireNonNull(
              dossier.reportFiles(dossier.report(span), form.equals("summary")).get(name))
          ::writeTo;
    }
    dossier.requireReadings(span);
    return name.equals("periods.csv")
        ? out -> StackTables.writePeriods(dossier, span, out)
        : out -> StackTables.writeReadings(dossier, span, out);
  }
}
