package sootline.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import sootline.hal.Source;
import sootline.procedure.Measured;
import sootline.procedure.Procedure;
import sootline.procedure.catalog.Procedures;
import sootline.smoke.Channels;

/**
 * Which procedures the configured channels allow. A unit need not allow any, so none is a fault.
 */
final class ProcedureCheck {
  private ProcedureCheck() {}

  static void check(List<Source> sources, Function<Procedure, String> naming, Diagnoses findings) {
    List<String> channels =
        sources.stream().flatMap(source -> source.info().channels().stream()).toList();
    Procedures.all()
        .forEach(procedure -> check(procedure, naming.apply(procedure), channels, findings));
  }

  private static void check(
      Procedure procedure, String name, List<String> channels, Diagnoses findings) {
    List<String> lacking = new ArrayList<>();
    StringBuilder terms = new StringBuilder();
    if (channels.stream().noneMatch(Channels::isOpacity)) {
      if (channels.contains(Channels.FSN) && procedure.filterMeterServes().isPresent()) {
        terms.append(", only as ").append(procedure.filterMeterServes().get());
      } else {
        lacking.add(Channels.OPACITY);
      }
    }
    for (Measured needed : procedure.channels()) {
      if (channels.contains(needed.channel())) {
        continue;
      }
      if (needed.byHand()) {
        terms.append(", with the ").append(needed.channel()).append(" entered on the page");
      } else {
        lacking.add(needed.channel());
      }
    }
    if (lacking.isEmpty()) {
      findings.ok(name + " can be run" + terms);
    } else {
      findings.note(name + " lacks " + String.join(", ", lacking));
    }
  }
}
