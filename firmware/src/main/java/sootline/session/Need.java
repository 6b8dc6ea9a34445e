package sootline.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.calibration.Meter;
import sootline.calibration.Target;

/** A check that is still to be made. */
record Need(Meter meter, Target target) {
  ObjectNode toJson() {
    return target.toJson().put("meter", meter.number());
  }
}
