package sootline.report;

import java.util.List;

/** The place to sign. It repeats what is signed for, in a block that no page break divides. */
record SignatureSection(ReportInput result) implements Section {
  @Override
  public void writeTo(Markup page) {
    page.open("div", "class", "whole").element("h2", "Signatures").open("p");
    page.text("Engine " + Wording.given(result.engine()) + ", test " + result.testName() + ": ");
    page.element("b", result.verdict() + (result.simulated() ? ", simulated" : ""));
    if (!new Headline(result).sheetLimits().isEmpty()) {
      page.text("(against a limit that the sheet set)");
    }
    if (!result.confirmations().isEmpty()) {
      page.text(" (with confirmations)");
    }
    page.close().open("div", "class", "sign");
    for (String role : List.of("Tested by", "Approved by")) {
      page.element("span", role + " (name)").element("span", "Signature").element("span", "Date");
    }
    page.close().close();
  }
}
