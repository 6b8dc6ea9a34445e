package sootline.session;

import java.util.List;
import sootline.calibration.Meter;
import sootline.monitor.PermitWatch;
import sootline.provisioning.StackSettings;
import sootline.stack.StackSite;

/** The {@code [stack]} table, bound to a running unit's meter and channels. */
record StackSetup(StackSettings settings, StackSite site, PermitWatch.Wiring wiring) {
  static StackSetup of(StackSettings settings, Parts parts, List<Meter> meters) {
    StackFit fit =
        StackFit.of(settings, parts.acquisition().sources(), StackFit.hasShutters(parts.outputs()));
    Meter meter =
        meters.stream().filter(each -> each.number() == settings.meter()).findFirst().orElseThrow();
    int place =
        fit.signal()
            .map(found -> parts.acquisition().channels().indexOf(found.channel()))
            .orElse(0);
    return new StackSetup(
        settings, fit.site(), new PermitWatch.Wiring(meter, fit.signal(), place, settings.relay()));
  }

  Meter meter() {
    return wiring.meter();
  }
}
