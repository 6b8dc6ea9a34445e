package sootline.report;

import java.util.List;
import sootline.json.Version;

/** The frame that a stack's printed pages share. */
final class StackSheets {
  private StackSheets() {}

  /** A page up to the end of its heading. {@code footer} stands on each printed sheet. */
  static Markup begin(String title, String subtitle, String footer, boolean simulated) {
    Markup page = new Markup().raw("<!doctype html>\n").open("html", "lang", "en").open("head");
    page.empty("meta", "charset", "utf-8");
    page.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    page.element("title", title + ": " + footer).open("style");
    page.raw(HtmlReport.styleSheet("report.css")).raw(HtmlReport.styleSheet("stack.css"));
    page.raw(PageMargins.css(footer, simulated)).close().close().open("body");
    page.open("header").element("h1", title).element("p", subtitle).close();
    return simulated
        ? page.element(
            "p", "Simulated readings: this is not of any real source.", "class", "simulated")
        : page;
  }

  static void verdict(Markup page, String style, String words, String grounds) {
    page.open("div", "class", "verdict " + style)
        .element("strong", words)
        .element("p", grounds)
        .close();
  }

  /** Labels and values in turn. An empty value leaves room to write one in. */
  static void facts(Markup page, String... pairs) {
    page.open("table", "class", "facts");
    for (int at = 0; at < pairs.length; at += 2) {
      page.open("tr").element("td", pairs[at]).element("td", pairs[at + 1]).close();
    }
    page.close();
  }

  static void signature(Markup page, String statement) {
    page.open("div", "class", "whole certify")
        .element("p", statement)
        .open("div", "class", "sign four");
    List.of("Name", "Signature", "Title", "Date").forEach(label -> page.element("span", label));
    page.close()
        .close()
        .aside(StackWords.NOT_CERTIFIED + " Made with Sootline " + Version.CURRENT + ".");
  }
}
