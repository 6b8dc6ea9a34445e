package sootline.report;

/** What the regulation wants recorded, and where the result came from. */
record RecordSection(ReportInput result) implements Section {
  @Override
  public void writeTo(Markup page) {
    if (!result.information().isEmpty()) {
      writeInformation(page);
    }
    writeOrigin(page.open("div", "class", "whole"));
    page.close();
  }

  private void writeInformation(Markup page) {
    page.element("h2", "Test information").open("table", "class", "facts small");
    String group = "";
    for (ReportInput.Item item : result.information()) {
      if (!item.group().equals(group)) {
        group = item.group();
        page.open("tr", "class", "heading").element("th", group, "colspan", 2).close();
      }
      String value =
          switch (item.label()) {
            case ReportInput.DATE -> Dates.moment(item.value());
            case "Calibrated" -> Dates.day(item.value());
            default -> item.value();
          };
      fact(page, item.label(), value);
    }
    page.close();
  }

  private void writeOrigin(Markup page) {
    ReportedOrigin origin = result.origin();
    ReportedTrace trace = origin.trace();
    page.element("h2", "Origin of this result").open("table", "class", "facts small");
    fact(page, "Software", "Sootline " + origin.software());
    fact(page, "Revision of the rules", String.valueOf(result.revision()));
    fact(page, "Unit", origin.unit());
    fact(page, "Test id", origin.testId());
    fact(page, "Started", origin.start());
    fact(page, "Started by", origin.startedBy());
    fact(page, "Check records (seq)", String.join(", ", origin.checkSeqs()));
    fact(page, "Trace file", trace.file());
    fact(page, "Trace", trace.extent() + (trace.form().isEmpty() ? "" : "; " + trace.form()));
    for (ReportedTrace.FileColumn column : trace.columns()) {
      String unit = column.sourcedUnit();
      fact(
          page,
          "Column " + column.number() + ", " + column.name(),
          column.use() + (unit.isEmpty() ? "" : ", in " + unit));
    }
    fact(page, "Trace SHA-256", origin.traceSha256());
    fact(page, "Sheet file", origin.sheetFile());
    fact(page, "Sheet SHA-256", origin.sheetSha256());
    page.close();
  }

  private static void fact(Markup page, String label, String value) {
    if (!value.isEmpty()) {
      page.open("tr").element("td", label).element("td", value).close();
    }
  }
}
