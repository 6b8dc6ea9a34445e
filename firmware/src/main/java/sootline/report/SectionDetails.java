package sootline.report;

import java.util.List;

/** The members of a result that are its procedure's own, and how they are shown. */
interface SectionDetails {
  /** The plots and tables of the page. */
  Section section(ReportInput result, Curves curves);

  /** The lines of the text output. */
  default String text() {
    return "";
  }

  /** What the first page must add on how the values were worked out. */
  default String basis() {
    return "";
  }

  /** The parts of the test that have criteria of their own. */
  default List<CycleDetails.Round> cycles() {
    return List.of();
  }
}
