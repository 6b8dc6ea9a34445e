package sootline.procedure.dynamometer.cell;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import sootline.procedure.meter.Demand;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.Subject;
import sootline.procedure.rule.Band;

/**
 * The three texts of the cycle. Sections are named as in 86.884, which California numbers alike.
 */
public enum CycleText {
  FEDERAL("federal", "Federal smoke test, 40 CFR 86.884", "40 CFR 86.884-"),
  CALIFORNIA(
      "california", "California off-road smoke test", "California smoke test procedures, section "),
  PART_1065("nonroad-1065", "Nonroad smoke test, 40 CFR 1065.1127", "40 CFR 1065.1127");

  /** The paragraphs of 1065.1127, by the start of the section that they answer to. */
  private static final Map<String, String> PARAGRAPHS_1065 =
      Map.ofEntries(
          Map.entry("13(b)(1)", "(d)(3)"),
          Map.entry("13(b)(2)", "(d)(4)(i), (ii)"),
          Map.entry("13(b)(3)", "(d)(4)(ii)"),
          Map.entry("13(b)(4)", "(d)(4)(iii)"),
          Map.entry("13(b)(5)", "(d)(4)(iv)"),
          Map.entry("13(b)(6)", "(d)(5)(i)"),
          Map.entry("13(b)(7)", "(d)(5)(ii)"),
          Map.entry("7(a)(1)", "(d)(3)"),
          Map.entry("7(a)(2)(iii)", "(d)(4)(iii)"),
          Map.entry("7(a)(2)(iv)", "(d)(4)(iv)"),
          Map.entry("7(a)(2)(v)", "(c)(5)"),
          Map.entry("7(a)(3)", "(d)(5)"),
          Map.entry("7(b)", "(d)(7)"),
          Map.entry("11(a)", "(b)"),
          Map.entry("12(c)(7)", "(d)(2)"),
          Map.entry("12(c)(9)", "(d)(1)"),
          Map.entry("12(c)(11)", "(d)(8)"));

  private static final Pattern SECTION = Pattern.compile("\\d+(\\(.*)?");
  private static final Band DRIFT = Band.atMost(MeterRules.USUAL_DRIFT_PCT);

  private final String word;
  private final String title;
  private final String source;

  CycleText(String word, String title, String source) {
    this.word = word;
    this.title = title;
    this.source = source;
  }

  public String word() {
    return word;
  }

  public String title() {
    return title;
  }

  /**
   * Turns a section such as {@code 13(b)(1)} into this text's paragraph. A whole citation stays.
   */
  public String cite(String section) {
    if (!SECTION.matcher(section).matches()) {
      return section;
    }
    return this != PART_1065
        ? source + section
        : source
            + PARAGRAPHS_1065.entrySet().stream()
                .filter(each -> section.startsWith(each.getKey()))
                .map(Map.Entry::getValue)
                .findAny()
                .orElseThrow();
  }

  public PathTable paths() {
    return this == PART_1065 ? PathTable.BY_KILOWATTS : PathTable.BY_HORSEPOWER;
  }

  public MeterRules meterRules() {
    Demand zero = Demand.beforeEachTest(Subject.ZERO);
    Demand filters = Demand.beforeEachTest(Subject.FILTER).thenError(DRIFT);
    boolean part1065 = this == PART_1065;
    return new MeterRules(
        part1065
            ? List.of(zero.thenError(DRIFT), filters)
            : List.of(
                zero.thenDrift(DRIFT),
                Demand.beforeEachTest(Subject.SPAN).thenDrift(DRIFT),
                filters),
        MeterRules.Setting.DYNAMOMETER,
        part1065 ? MeterRules.CertificateLife.DAYS : MeterRules.CertificateLife.MONTHS,
        part1065 ? 10 : 2,
        MeterRules.Paths.PIPE,
        this == CALIFORNIA ? Optional.of(cite("9(c)(4)")) : Optional.empty(),
        cite(part1065 ? "12(c)(9)" : "9"),
        cite("11(a)"),
        cite("12(c)(11)"));
  }
}
