package sootline.server;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import sootline.provisioning.MqttSettings;
import sootline.provisioning.PanelSettings;

/**
 * The flags of {@code sootline server}, checked.
 *
 * @param database a JDBC address of PostgreSQL; without one, SQLite in the data folder
 * @param share whether servers on one PostgreSQL share their subscription
 * @param open whether clients on loopback need no login, as in the demo
 */
public record ServerSettings(
    MqttSettings broker,
    Path data,
    PanelSettings page,
    Optional<Path> keys,
    Optional<String> database,
    boolean share,
    Duration telemetryLasts,
    boolean open) {
  public static final int USUAL_TELEMETRY_DAYS = 400;
}
