package sootline.report;

/** What every printed page carries beside its number: whose it is, and whether it is simulated. */
final class PageMargins {
  /** More would crowd the page number out. The signature block has the names whole. */
  private static final int LONGEST_NAME = 48;

  private PageMargins() {}

  /** The rule that fills the margin boxes, which {@code report.css} styles. */
  static String css(ReportInput result) {
    String engine = result.engine().isEmpty() ? "" : " · Engine " + shortened(result.engine());
    return css("Test " + shortened(result.testName()) + engine, result.simulated());
  }

  static String css(String footer, boolean simulated) {
    return "@page { @bottom-left { content: "
        + quoted(footer)
        + "; }"
        + (simulated ? " @top-center { content: \"SIMULATED\"; }" : "")
        + " }\n";
  }

  static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME)) + "…";
  }

  /** A CSS string that users' text can end neither itself nor the style element. */
  private static String quoted(String text) {
    StringBuilder css = new StringBuilder("\"");
    for (int next : text.codePoints().toArray()) {
      if (Character.isLetterOrDigit(next) || " -_.".indexOf(next) >= 0) {
        css.appendCodePoint(next);
      } else {
        css.append('\\').append(Integer.toHexString(Character.isISOControl(next) ? ' ' : next));
        css.append(' ');
      }
    }
    return css.append('"').toString();
  }
}
