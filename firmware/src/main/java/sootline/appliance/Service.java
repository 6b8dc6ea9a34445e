package sootline.appliance;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.tinylog.Logger;
import sootline.acquisition.WallClock;
import sootline.hal.Clock;
import sootline.procedure.catalog.Procedures;
import sootline.provisioning.Configuration;
import sootline.provisioning.Host;
import sootline.provisioning.UnitSettings;
import sootline.session.Unit;
import sootline.setup.Origin;

/** Runs the appliance on real instruments and in real time, until the process is told to end. */
public final class Service {
  private static final long STEP_NANOS = TimeUnit.MILLISECONDS.toNanos(80);
  private static final int STEPS_A_FEED = 6;

  private Service() {}

  public static void run(UnitSettings settings) {
    Configuration configuration = settings.configuration();
    Origin origin = new Origin(Optional.of(settings), Host.ofThisSystem());
    Systemd systemd = new Systemd(System.getenv("NOTIFY_SOCKET"));
    try (Shutdown shutdown = new Shutdown();
        Appliance appliance =
            new Appliance(
                configuration, origin, Clock.SYSTEM, WallClock.system(), Procedures.all())) {
      String url = appliance.servePanel(false);
      Logger.info("Unit {} is running; its panel is at {}", configuration.deviceId(), url);
      if (!systemd.tell("READY=1")) {
        Logger.error("systemd cannot be reached, so it will restart the unit; check NOTIFY_SOCKET");
      }
      Watchdog watchdog = new Watchdog(appliance.store(), appliance::sources);
      Unit unit = appliance.unit();
      long steps = 0;
      do {
        unit.step();
        unit.refreshStatus();
        if (++steps % STEPS_A_FEED == 0 && watchdog.mayFeed()) {
          systemd.tell("WATCHDOG=1");
        }
      } while (!shutdown.askedWithin(STEP_NANOS));
      systemd.tell("STOPPING=1");
    }
  }
}
