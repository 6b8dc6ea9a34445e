package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;
import sootline.smoke.Trace;

/** A result as one HTML page that needs no network and no script. */
public final class HtmlReport {
  private HtmlReport() {}

  public static String write(JsonNode result, Trace trace) {
    String text = TextReport.write(result) + "Channels: " + String.join(", ", trace.channels());
    return "<!doctype html><meta charset=\"utf-8\"><title>Smoke test report</title><pre>"
        + text.replace("&", "&amp;").replace("<", "&lt;")
        + "</pre>\n";
  }
}
