package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import sootline.smoke.Trace;

/**
 * A result as one HTML page that needs no network and no script. Its size does not grow with the
 * trace, which it reads block by block.
 */
public final class HtmlReport {
  private HtmlReport() {}

  /** The report of a recorded file. */
  public static String write(JsonNode result, Trace trace) {
    return write(result, trace, "");
  }

  /** The report of a live test; {@code unit} is the id of the unit that ran it. */
  public static String write(JsonNode json, Trace trace, String unit) {
    ReportInput result = ReportInput.of(json, unit);
    Curves curves = new Curves(result, trace);
    Section plots = result.details().section(result, curves);
    curves.read();
    Markup page = new Markup();
    begin(
        page,
        ("Smoke test " + result.engine()).strip() + ": " + result.verdict(),
        styleSheet("report.css") + PageMargins.css(result));
    List.of(
            new VerdictSection(result),
            new AccountSection(result.account()),
            new SignatureSection(result),
            plots,
            new ChecksSection(result.meters()),
            new CriteriaSection(result),
            new RecordSection(result))
        .forEach(section -> section.writeTo(page));
    return page.finish();
  }

  /** Writes a page's head, and opens its body. */
  static void begin(Markup page, String title, String css) {
    page.raw("<!doctype html>\n").open("html", "lang", "en").open("head");
    page.empty("meta", "charset", "utf-8");
    page.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    page.element("title", title).open("style").raw(css).close().close().open("body");
  }

  static String styleSheet(String name) {
    try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
