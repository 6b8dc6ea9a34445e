package sootline.update;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.tinylog.Logger;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.json.Json;
import sootline.provisioning.Host;

/**
 * What root says of the running system and of the newest update.
 *
 * @param trusted whether the unit has its owner's certificate
 * @param id that of the request which began the update
 * @param state empty if there has been none
 */
record SystemState(
    String release,
    boolean trusted,
    String id,
    String state,
    String from,
    String to,
    String cause,
    OptionalDouble percent) {
  private static final String NO_RELEASE = "unknown";

  static final SystemState UNKNOWN = of(Json.object());

  static SystemState of(JsonNode json) {
    Table table = Json.table("the system's state", json);
    Function<String, String> text = key -> table.text(key).orElse("");
    return new SystemState(
        text.apply("release"),
        table.flag("trusted", false),
        text.apply("id"),
        text.apply("state"),
        text.apply("from"),
        text.apply("to"),
        text.apply("cause"),
        table.number("percent", 0, 100));
  }

  /** Empty where root has said nothing that can be read. */
  static Optional<SystemState> of(Host host) {
    try {
      return host.updateState().map(text -> of(Json.parse("the system's state", text)));
    } catch (BadInput e) {
      Logger.warn("{}", e.getMessage());
      return Optional.empty();
    }
  }

  /** A refusal that the unit itself makes. */
  SystemState refusing(String request, String why) {
    return new SystemState(
        release, trusted, request, "refused", release, NO_RELEASE, why, OptionalDouble.empty());
  }

  boolean onTrial() {
    return state.equals("trial");
  }

  /** Whether root has spoken. */
  boolean known() {
    return !release.isEmpty();
  }

  /** Whether no rollback can come. A new system may be too broken to say that it is on trial. */
  boolean forGood() {
    return known() && !onTrial();
  }

  /** Whether a reboot may come at any moment. */
  boolean underway() {
    return onTrial() || List.of("checking", "installing", "installed").contains(state);
  }

  /** How it ended, for its record; empty until it has. */
  Optional<String> outcome() {
    return Optional.ofNullable(
        switch (state) {
          case "confirmed" -> "The unit was updated from " + from + " to " + to;
          case "rolled-back" ->
              "The update to " + to + " was rolled back to " + from + ": " + cause;
          case "fell-back" ->
              "The unit could not read its system from the card, and tried its other one. It now runs "
                  + to
                  + "; replace the card if this recurs";
          case "refused" -> "The update was refused: " + cause;
          case "failed" ->
              "The update" + (to.equals(NO_RELEASE) ? "" : " to " + to) + " failed: " + cause;
          default -> null;
        });
  }
}
