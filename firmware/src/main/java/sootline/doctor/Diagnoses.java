package sootline.doctor;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints what the doctor finds as it goes, and keeps the count. */
final class Diagnoses {
  private final PrintWriter out;
  private final List<Map<String, String>> all = new ArrayList<>();
  private int faults;
  private int warnings;

  Diagnoses(PrintWriter out) {
    this.out = out;
  }

  void section(String title) {
    out.println(title);
    out.flush();
  }

  void ok(String text) {
    line("ok", text);
  }

  void note(String text) {
    line("", text);
  }

  /** Something that the unit can run with. */
  void warning(String causeAndCure) {
    warnings++;
    line("warning", causeAndCure);
  }

  void fault(String causeAndCure) {
    faults++;
    line("FAULT", causeAndCure);
  }

  List<Map<String, String>> all() {
    return all;
  }

  /** Prints the totals, and tells whether there was no fault. */
  boolean conclude() {
    out.println(count(faults, "fault") + ", " + count(warnings, "warning") + ".");
    return faults == 0;
  }

  private static String count(int number, String thing) {
    return (number == 0 ? "no" : number) + " " + thing + (number == 1 ? "" : "s");
  }

  /** The text may quote an instrument, whose bytes must not steer the terminal. */
  private void line(String mark, String text) {
    String plain = text.replaceAll("\\p{Cc}", "?");
    out.printf("  %-8s %s%n", mark, plain);
    all.add(
        Map.of("level", mark.isEmpty() ? "note" : mark.toLowerCase(Locale.ROOT), "text", plain));
  }
}
