package sootline.server.view;

import io.javalin.http.Context;
import java.io.IOException;
import java.time.Clock;
import java.util.Locale;
import sootline.input.Table;
import sootline.json.Json;
import sootline.provisioning.Announced;
import sootline.server.data.Concern;
import sootline.server.data.FleetDatabase;
import sootline.server.data.UnitKeys;
import sootline.web.Bodies;
import sootline.web.Gate;
import sootline.web.Refusal;

/** What an operator decides about a unit. */
record Decisions(FleetDatabase database, Clock clock, Gate gate, Runnable keysChanged) {
  private static final int MOST_KB = 4;

  /**
   * The request names the key by its fingerprint, so that no later offer is approved in its place.
   */
  void onKey(Context post, String device, UnitKeys.Trust trust) throws IOException {
    Table body = Json.table("the request", Bodies.read(post, MOST_KB));
    String given = digits(body.requireText("fingerprint", "give the one on the unit's own page"));
    body.rejectUnknown();
    String who = gate.sender(post);
    UnitKeys.Known key =
        database.read(sql -> new UnitKeys(sql, device).all()).stream()
            .filter(known -> digits(Announced.fingerprint(known.key())).equals(given))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        409,
                        "this unit has announced no key with that fingerprint; compare it with the unit's own page again"));
    database.change(sql -> new UnitKeys(sql, device).decide(key.key(), trust, who, clock.millis()));
    keysChanged.run();
    done(post);
  }

  void acknowledge(Context post, String device) throws IOException {
    Table body = Json.table("the request", Bodies.read(post, MOST_KB));
    Concern concern =
        body.choice("alarm", Concern.class)
            .orElseThrow(() -> body.missing("alarm", "name one of the server's alarms"));
    body.rejectUnknown();
    String who = gate.sender(post);
    database.change(sql -> concern.acknowledge(sql, device, who));
    done(post);
  }

  void forget(Context post, String device) {
    if (!database.write(sql -> new UnitKeys(sql, device).forgetStranger())) {
      throw new Refusal(
          409, "this unit has been trusted, so its records stay; refuse its key instead");
    }
    done(post);
  }

  private static String digits(String fingerprint) {
    return fingerprint.replaceAll("[\\s:-]", "").toLowerCase(Locale.ROOT);
  }

  private static void done(Context post) {
    Bodies.send(post, Json.object().put("ok", true));
  }
}
