package sootline.report;

import java.util.List;
import sootline.json.Version;

/** The frame that a stack's printed pages share. */
final class StackSheets {
  private StackSheets() {}

  /** A page up to the end of its heading. {@code footer} stands on each printed sheet. */
  static Markup begin(String title, String subtitle, String footer, boolean simulated) {
    Markup page = new Markup();
    HtmlReport.begin(
        page,
        title + ": " + footer,
        HtmlReport.styleSheet("report.css")
            + HtmlReport.styleSheet("stack.css")
            + PageMargins.css(footer, simulated));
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
