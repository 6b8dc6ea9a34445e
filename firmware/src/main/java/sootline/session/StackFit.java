package sootline.session;

import java.util.List;
import java.util.Optional;
import sootline.hal.Outputs;
import sootline.hal.Source;
import sootline.hal.SourceInfo;
import sootline.input.BadInput;
import sootline.provisioning.StackSettings;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;
import sootline.stack.OperatingSignal;
import sootline.stack.SiteClock;
import sootline.stack.StackSite;

/** The {@code [stack]} table, checked against the instruments that the unit has. */
public record StackFit(StackSite site, Optional<OperatingSignal> signal) {
  /** Opens no source. Throws {@link BadInput} for the first key that does not fit. */
  public static StackFit of(StackSettings settings, List<Source> sources, boolean shutters) {
    String smoke = Channels.opacity(settings.meter());
    SourceInfo meter =
        sources.stream()
            .map(Source::info)
            .filter(each -> each.channels().contains(smoke))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        "stack.meter: no source gives %s; add a [[source]] that does, or name another meter"
                            .formatted(smoke)));
    List<String> channels =
        sources.stream().flatMap(source -> source.info().channels().stream()).toList();
    Optional<OperatingSignal> signal = signal(settings, channels);
    long meters = channels.stream().filter(Channels::isOpacity).count();
    if (settings.upscalePct().isPresent() && !(shutters && meters == 1)) {
      throw new BadInput(
          "stack.upscale_pct: needs a zero and a span shutter under [outputs], on a unit with one meter;"
              + " wire them, or remove the key under [stack] and make the daily check by hand");
    }
    return new StackFit(
        new StackSite(
            new SiteClock(settings.zone()),
            settings.limit(),
            pathRatio(settings, meter),
            signal.map(OperatingSignal::words).orElse(""),
            settings.particulars()),
        signal);
  }

  public static boolean hasShutters(Outputs outputs) {
    return outputs.has(Outputs.Line.ZERO_SHUTTER) && outputs.has(Outputs.Line.SPAN_SHUTTER);
  }

  private static Optional<OperatingSignal> signal(StackSettings settings, List<String> channels) {
    if (settings.operatingChannel().isPresent()) {
      String named = settings.operatingChannel().get();
      if (!channels.contains(named) || Channels.isOpacity(named)) {
        throw new BadInput(
            "stack.operating_channel: %s cannot tell whether the source operates; name another of this unit's channels (%s), or remove the key"
                .formatted(named, String.join(", ", channels)));
      }
      return Optional.of(OperatingSignal.of(named, settings.operatingAbove()));
    }
    Optional<String> usual = OperatingSignal.usualAmong(channels);
    if (usual.isEmpty() && settings.operatingAbove().isPresent()) {
      throw new BadInput("stack.operating_above: has no channel; give stack.operating_channel");
    }
    return usual.map(name -> OperatingSignal.found(name, settings.operatingAbove()));
  }

  private static double pathRatio(StackSettings settings, SourceInfo meter) {
    if (settings.exitPathM().isEmpty()) {
      return 1;
    }
    double ownM =
        meter
            .pathLengthM()
            .orElseThrow(
                () ->
                    new BadInput(
                        "stack.exit_path_m: the meter's own path is not known; give path_length_m in its [[source]]"));
    return Decimals.round(settings.exitPathM().getAsDouble() / ownM, 6);
  }
}
