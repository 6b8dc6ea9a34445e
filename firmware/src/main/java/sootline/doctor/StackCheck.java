package sootline.doctor;

import java.util.List;
import sootline.hal.Source;
import sootline.input.BadInput;
import sootline.provisioning.StackSettings;
import sootline.session.StackFit;
import sootline.stack.OperatingSignal;
import sootline.stack.StackSite;

/** Whether a unit would start with its {@code [stack]} table, and how it would judge. */
final class StackCheck {
  private StackCheck() {}

  static void check(
      StackSettings settings, List<Source> sources, boolean shutters, Diagnoses findings) {
    findings.section("Stack");
    try {
      StackFit fit = StackFit.of(settings, sources, shutters);
      findings.ok(
          StackSite.words(settings.limit())
              + fit.signal()
                  .map(OperatingSignal::words)
                  .map(words -> "; operating time by " + words)
                  .orElse("; all time counts as operating"));
    } catch (BadInput e) {
      findings.fault(String.valueOf(e.getMessage()));
    }
  }
}
