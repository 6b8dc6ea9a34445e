package sootline.report;

import java.util.List;
import sootline.report.Grid.Tone;

/** How the trace's time divides into what was judged and what was left out. */
record AccountSection(List<ReportInput.Share> account) implements Section {
  static final String HEADING = "Where the time went";

  Grid table() {
    Grid grid = new Grid("Time", "Seconds>", "Share>", "Why", "Smoke over a limit");
    double totalS = account.stream().mapToDouble(ReportInput.Share::seconds).sum();
    for (ReportInput.Share share : account) {
      String use =
          switch (share.use()) {
            case JUDGED -> "Judged";
            case BEFORE -> "Before the test";
            case AFTER -> "After the test";
            case EXCLUDED -> "Excluded";
            case UNREAD -> "No reading";
          };
      grid.add(
          Tone.UNBROKEN.on(use),
          Wording.fixed(share.seconds(), 1),
          totalS > 0 ? Wording.fixed(100 * share.seconds() / totalS, 1) + " %" : "",
          share.why(),
          Tone.BAD.on(share.overLimit()));
    }
    return grid;
  }

  @Override
  public void writeTo(Markup page) {
    if (!account.isEmpty()) {
      table().writeTo(page.open("div", "class", "whole").element("h2", HEADING), "small");
      page.close();
    }
  }
}
