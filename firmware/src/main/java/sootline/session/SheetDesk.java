package sootline.session;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.acquisition.Acquisition;
import sootline.calibration.Calibration;
import sootline.command.Request;
import sootline.hal.EngineData;
import sootline.input.BadInput;
import sootline.procedure.Plan;
import sootline.procedure.Present;
import sootline.smoke.Channels;

/** Completes a technician's sheet with what the unit knows, and says what it would come to. */
record SheetDesk(Parts parts, Calibration calibration, Readiness readiness) {
  LiveSheet sheetOf(ObjectNode given, long now) {
    Acquisition sources = parts.acquisition();
    int speed = sources.channels().indexOf(Channels.SPEED);
    EngineData engine = sources.engine();
    LiveSheet sheet = LiveSheet.of(given, parts.procedures(), calibration.meters(), now);
    sheet.complete(
        calibration,
        new Present(
            speed < 0 ? Double.NaN : sources.reading(speed, now).value(),
            engine.vin(),
            engine.oilTempC()),
        readiness.lastingDays());
    return sheet;
  }

  /** A sheet that is still being typed is no bad request, so its fault is part of the answer. */
  void preview(Request request) {
    ObjectNode given = LiveSheet.given(request.arguments());
    request.arguments().rejectUnknown();
    ArrayNode warnings = request.answer().putArray("warnings");
    try {
      Plan plan = sheetOf(given, parts.clock().nanos()).parse().plan();
      request.answer().put("limit", plan.limitInWords().orElse(null));
      plan.warnings().forEach(warnings::add);
    } catch (BadInput fault) {
      request.answer().put("problem", fault.getMessage());
    }
  }
}
