package sootline.session;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.acquisition.Acquisition;
import sootline.calibration.Calibration;
import sootline.calibration.Meter;
import sootline.command.Reply;
import sootline.command.Request;
import sootline.hal.EngineData;
import sootline.input.BadInput;
import sootline.input.Problem;
import sootline.procedure.Measured;
import sootline.procedure.Present;
import sootline.procedure.Sheet;
import sootline.smoke.Channels;

/** Completes a technician's sheet with what the unit knows, and says what it would come to. */
record SheetDesk(Parts parts, Calibration calibration, Readiness readiness) {
  LiveSheet sheetOf(ObjectNode given, long now) {
    Acquisition sources = parts.acquisition();
    int speed = sources.channels().indexOf(Channels.SPEED);
    EngineData engine = sources.engine();
    LiveSheet sheet = LiveSheet.of(given, parts.procedures(), calibration.meters(), now);
    SheetFaults.refuseAny(sheet, parts.procedures());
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
    ObjectNode given = GivenSheet.in(request.arguments());
    request.arguments().rejectUnknown();
    ArrayNode warnings = request.answer().putArray("warnings");
    try {
      long now = parts.clock().nanos();
      Sheet sheet = sheetOf(given, now).parse();
      request.answer().put("limit", sheet.plan().limitInWords().orElse(null));
      sheet.plan().warnings().forEach(warnings::add);
      addCautions(sheet, now, request.answer());
      Reply.addProblems(
          readiness.lackingChannels(sheet.procedure()).stream()
              .map(words -> new Problem("", words))
              .toList(),
          request.answer());
    } catch (BadInput fault) {
      request.answer().put("problem", fault.getMessage());
      Reply.addProblems(fault.problems(), request.answer());
    }
  }

  /** Lists why a test that started now would be run in vain. None of these forbids it. */
  void addCautions(Sheet sheet, long now, ObjectNode answer) {
    ArrayNode cautions = answer.putArray("cautions");
    Acquisition sources = parts.acquisition();
    for (Meter meter : calibration.meters()) {
      String beam =
          calibration.meters().size() == 1 ? "the beam" : "the beam of meter " + meter.number();
      meter
          .leftInBeam()
          .map(target -> target.filter() == null ? "the cover" : target.name())
          .ifPresent(
              thing ->
                  cautions.add("%s seems to be still in %s; take it out".formatted(thing, beam)));
    }
    for (Measured needed : sheet.procedure().channels()) {
      int channel = sources.channels().indexOf(needed.channel());
      if (channel >= 0 && !sources.reading(channel, now).ok()) {
        cautions.add(
            "%s gives no reading, and the test needs it %s: %s"
                .formatted(
                    needed.channel(), needed.purpose(), sources.reading(channel, now).reason()));
      }
    }
    sheet.cautions(sources.channels()).forEach(cautions::add);
  }
}
