package sootline.procedure.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.procedure.Analysis;
import sootline.procedure.Needs;
import sootline.procedure.Procedure;
import sootline.procedure.Result;
import sootline.procedure.Sheet;
import sootline.procedure.dynamometer.CycleRules;
import sootline.procedure.locomotive.LocomotiveRules;
import sootline.procedure.nte.NotToExceed;
import sootline.smoke.Trace;

/** Every procedure, by name. A live test and a recorded one are both judged through here. */
public final class Procedures {
  private static final List<Procedure> ALL =
      List.of(
          CycleRules.FEDERAL,
          CycleRules.CALIFORNIA,
          CycleRules.NONROAD_1065,
          LocomotiveRules.PART_92,
          LocomotiveRules.PART_1033,
          new NotToExceed());

  private Procedures() {}

  public static List<String> names() {
    return ALL.stream().map(Procedure::name).toList();
  }

  /** Checks a whole sheet and rejects unknown keys. {@code [trace]} is the file reader's. */
  public static Sheet sheet(Table root) {
    String name = root.requireText("procedure", choices() + ", on the sheet's first line");
    Procedure procedure =
        named(name).orElseThrow(() -> root.error("procedure", "is \"" + name + "\"; " + choices()));
    Sheet sheet = Sheet.of(root, procedure);
    root.has("trace");
    root.rejectUnknown();
    return sheet;
  }

  /** Starts to judge a trace; throws {@link BadInput} if a channel that is needed is absent. */
  public static Analysis begin(Sheet sheet, List<String> channels) {
    return sheet.begin(channels);
  }

  /** Judges a whole trace in one pass. */
  public static Result judge(Trace trace, Sheet sheet) {
    Analysis analysis = begin(sheet, trace.channels());
    trace.read(analysis::accept);
    return analysis.finish(sheet);
  }

  public static Needs needs(Sheet sheet) {
    return sheet.needs();
  }

  /** A commented sheet to start from, which is valid as it stands. */
  public static String template(String procedure) {
    return named(procedure)
        .orElseThrow(() -> new BadInput("\"" + procedure + "\" is not a procedure; " + choices()))
        .template();
  }

  /** What a procedure is called in a report: the heading of its template. */
  public static String title(String name) {
    String template = template(name);
    return template.substring("# ".length(), template.indexOf('\n'));
  }

  private static Optional<Procedure> named(String name) {
    String word = name.strip().toLowerCase(Locale.ROOT);
    return ALL.stream().filter(procedure -> procedure.name().equals(word)).findFirst();
  }

  private static String choices() {
    return "give one of " + String.join(", ", names());
  }
}
