package sootline.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sootline.calibration.Calibration;
import sootline.calibration.Check;
import sootline.calibration.Meter;
import sootline.calibration.Target;
import sootline.procedure.Sheet;
import sootline.procedure.meter.Demand;
import sootline.procedure.meter.MeterRules;

/** The checks after one test: those that are still due, and what the others came to. */
final class DriftCheck {
  private final List<Meter> meters;
  private final LiveSheet sheet;
  private final List<Need> due = new ArrayList<>();
  private final List<Check> made = new ArrayList<>();
  private final Map<Need, String> refusals = new LinkedHashMap<>();

  DriftCheck(Calibration calibration, MeterRules rules, LiveSheet sheet) {
    this.meters = calibration.meters();
    this.sheet = sheet;
    for (Meter meter : meters) {
      for (Target target : calibration.targets()) {
        // Drift that has no limit is still recorded, where there is a reading to compare with.
        if (rules.limitsAfter(target.subject())
            || (target.filter() == null
                && meter.checkBefore(target, rules).isPresent()
                && rules.demand(target.subject()).filter(Demand::lasts).isEmpty())) {
          due.add(new Need(meter, target));
        }
      }
    }
  }

  /** Adds the span of each meter that has yet to show that its reading can move. */
  void askForProofOfLife(Sheet parsed) {
    for (Meter meter : meters) {
      Need span = new Need(meter, Target.SPAN);
      if (parsed.meters().get(meter.place() - 1).needsProofOfLife(parsed.needs().checks())
          && !due.contains(span)) {
        due.add(span);
      }
    }
  }

  /** Writes a finished check into the sheet. The first that measured something stands. */
  void take(Check check) {
    Need need = new Need(check.meter(), check.target());
    if (check.finding().refused()) {
      refusals.put(need, String.valueOf(check.finding().reason()));
    } else if (due.remove(need)) {
      made.add(check);
      sheet.add(check);
      refusals.remove(need);
    }
    sheet.setRefusal(
        check.meter(),
        refusals.keySet().stream()
            .filter(each -> each.meter().equals(check.meter()))
            .findFirst()
            .map(refusals::get));
  }

  List<Need> due() {
    return due;
  }

  /** The readings of a meter that stand, in order; none while one of its checks stands refused. */
  List<Check> readingsOf(Meter meter) {
    return refusals.keySet().stream().anyMatch(need -> need.meter().equals(meter))
        ? List.of()
        : made.stream().filter(check -> check.meter().equals(meter)).toList();
  }
}
