package sootline.session;

import java.util.List;
import java.util.Optional;
import sootline.calibration.Meter;
import sootline.hal.Outputs;
import sootline.input.BadInput;
import sootline.monitor.PermitWatch;
import sootline.provisioning.StackSettings;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;
import sootline.stack.OperatingSignal;
import sootline.stack.SiteClock;
import sootline.stack.StackSite;

/** The {@code [stack]} table, checked against the instruments that the unit has. */
record StackSetup(StackSettings settings, StackSite site, PermitWatch.Wiring wiring) {
  static StackSetup of(StackSettings settings, Parts parts, List<Meter> meters) {
    Meter meter =
        meters.stream()
            .filter(each -> each.number() == settings.meter())
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        "stack.meter: no source gives %s; add a [[source]] that does, or name another meter"
                            .formatted(Channels.opacity(settings.meter()))));
    List<String> channels = parts.acquisition().channels();
    Optional<OperatingSignal> signal =
        settings
            .operatingChannel()
            .or(() -> OperatingSignal.usualAmong(channels))
            .map(name -> OperatingSignal.of(name, settings.operatingAbove()));
    int place = signal.map(found -> channels.indexOf(found.channel())).orElse(0);
    if (place < 0 || signal.filter(found -> Channels.isOpacity(found.channel())).isPresent()) {
      throw new BadInput(
          "stack.operating_channel: %s cannot tell whether the source operates; name another of this unit's channels (%s), or remove the key"
              .formatted(signal.orElseThrow().channel(), String.join(", ", channels)));
    }
    if (signal.isEmpty() && settings.operatingAbove().isPresent()) {
      throw new BadInput("stack.operating_above: has no channel; give stack.operating_channel");
    }
    boolean shutters =
        parts.outputs().has(Outputs.Line.ZERO_SHUTTER)
            && parts.outputs().has(Outputs.Line.SPAN_SHUTTER);
    if (settings.upscalePct().isPresent() && !(shutters && meters.size() == 1)) {
      throw new BadInput(
          "stack.upscale_pct: needs a zero and a span shutter under [outputs], on a unit with one meter;"
              + " wire them, or remove the key and make the daily check by hand");
    }
    StackSite site =
        new StackSite(
            new SiteClock(settings.zone()),
            settings.limit(),
            pathRatio(settings, meter),
            signal.map(OperatingSignal::words).orElse(""),
            settings.particulars());
    return new StackSetup(
        settings, site, new PermitWatch.Wiring(meter, signal, place, settings.relay()));
  }

  private static double pathRatio(StackSettings settings, Meter meter) {
    if (settings.exitPathM().isEmpty()) {
      return 1;
    }
    double ownM =
        meter
            .source()
            .info()
            .pathLengthM()
            .orElseThrow(
                () ->
                    new BadInput(
                        "stack.exit_path_m: the meter's own path is not known; give path_length_m in its [[source]]"));
    return Decimals.round(settings.exitPathM().getAsDouble() / ownM, 6);
  }

  Meter meter() {
    return wiring.meter();
  }
}
