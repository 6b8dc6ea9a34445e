package sootline.procedure.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.procedure.Analysis;
import sootline.procedure.Procedure;
import sootline.procedure.Result;
import sootline.procedure.Sheet;
import sootline.procedure.dynamometer.SmokeCycle;
import sootline.procedure.dynamometer.cell.CycleText;
import sootline.procedure.field.FreeAccelerationTest;
import sootline.procedure.field.SnapTest;
import sootline.procedure.key.Template;
import sootline.procedure.locomotive.LocomotiveRules;
import sootline.procedure.nte.NotToExceed;
import sootline.smoke.Trace;

/** Every procedure, by name. A live test and a recorded one are both judged through here. */
public final class Procedures {
  private static final List<Procedure> ALL =
      List.of(
          new SmokeCycle(CycleText.FEDERAL),
          new SmokeCycle(CycleText.CALIFORNIA),
          new SmokeCycle(CycleText.PART_1065),
          LocomotiveRules.PART_92,
          LocomotiveRules.PART_1033,
          new NotToExceed(),
          new SnapTest(),
          new FreeAccelerationTest());

  private Procedures() {}

  public static List<Procedure> all() {
    return ALL;
  }

  public static List<String> names() {
    return ALL.stream().map(Procedure::name).toList();
  }

  public static Optional<Procedure> named(String name) {
    return named(name, ALL);
  }

  private static Optional<Procedure> named(String name, List<Procedure> among) {
    String word = name.strip().toLowerCase(Locale.ROOT);
    return among.stream().filter(procedure -> procedure.name().equals(word)).findFirst();
  }

  /** Checks a whole sheet and rejects unknown keys. {@code [trace]} is the file reader's. */
  public static Sheet sheet(Table root) {
    return sheet(root, ALL);
  }

  public static Sheet sheet(Table root, List<Procedure> among) {
    String name = root.requireText("procedure", choices() + ", on the sheet's first line");
    Procedure procedure =
        named(name, among)
            .orElseThrow(() -> root.error("procedure", "is \"" + name + "\"; " + choices()));
    Sheet sheet = Sheet.of(root, procedure);
    root.allow("trace");
    root.rejectUnknown();
    return sheet;
  }

  /** Judges a whole trace in one pass. */
  public static Result judge(Trace trace, Sheet sheet) {
    Analysis analysis = sheet.begin(trace.channels());
    trace.read(analysis::accept);
    return analysis.finish(sheet);
  }

  public static String title(String name) {
    return require(name).title();
  }

  /** A commented sheet to start from, which is valid as it stands. */
  public static String template(String name) {
    Procedure procedure = require(name);
    return Template.of(procedure.name(), procedure.title(), Sheet.keysOf(procedure));
  }

  private static Procedure require(String name) {
    return named(name)
        .orElseThrow(() -> new BadInput("\"" + name + "\" is not a procedure; " + choices()));
  }

  private static String choices() {
    return "give one of " + String.join(", ", names());
  }
}
