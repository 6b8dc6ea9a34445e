package sootline.setup;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import sootline.command.NotNow;
import sootline.input.Table;
import sootline.json.Json;
import sootline.monitor.Alarms;
import sootline.provisioning.PanelPassword;
import sootline.provisioning.PanelTokens;
import sootline.session.Unit;
import sootline.store.Store;
import sootline.store.record.RecordType;
import sootline.web.Bodies;
import sootline.web.Gate;

/**
 * Changes the password and the tokens. Making either takes the present password, so that a phone
 * which was left logged in cannot be turned into lasting access.
 */
record CredentialRoutes(Path dataDir, Unit unit, Store store) {
  private static final int MOST_TOKENS = 50;

  void addTo(RoutesConfig routes, Gate gate) {
    routes.post("/api/password", post -> changePassword(post, gate));
    routes.get("/api/tokens", get -> Bodies.send(get, Json.tree(tokens().names())));
    routes.post("/api/tokens", post -> makeToken(post, gate));
    routes.post("/api/tokens/revoke", post -> revokeToken(post, gate));
  }

  private PanelTokens tokens() {
    return new PanelTokens(dataDir);
  }

  private void changePassword(Context post, Gate gate) throws IOException {
    Table body = body(post);
    String next = body.requireText("new_password", "give the password that is wanted");
    PanelPassword.checkUsable(next);
    String by = proved(post, gate, body);
    new PanelPassword(dataDir).set(next);
    record("password-changed", "", "The password was changed", by);
    Bodies.send(post, Json.object().put("ok", true));
  }

  private void makeToken(Context post, Gate gate) throws IOException {
    Table body = body(post);
    String name = body.requireText("name", "name the program that will use it").strip();
    String by = proved(post, gate, body);
    if (tokens().names().contains(name)) {
      throw body.error("name", "is that of another token; revoke that one, or choose another name");
    }
    if (tokens().names().size() >= MOST_TOKENS) {
      throw new NotNow("the unit has " + MOST_TOKENS + " tokens; revoke one that is not used");
    }
    String token = tokens().create(Optional.of(name));
    record("token-made", name, "The token " + name + " was made", by);
    Bodies.send(post, Json.object().put("ok", true).put("token", token));
  }

  /** Shutting a program out never waits for a password, or for the disk to take its record. */
  private void revokeToken(Context post, Gate gate) throws IOException {
    Table body = body(post);
    String name = body.requireText("name", "name the token");
    body.rejectUnknown();
    String by = gate.sender(post);
    tokens().revoke(name);
    record("token-revoked", name, "The token " + name + " was revoked", by);
    Bodies.send(post, Json.object().put("ok", true));
  }

  private static Table body(Context post) throws IOException {
    return Json.table("request", Bodies.read(post, 4));
  }

  /** The sender, once the body's password has proved right. */
  private String proved(Context post, Gate gate, Table body) {
    String password = body.requireText("password", "give the unit's present password");
    body.rejectUnknown();
    unit.requireStorage();
    gate.requirePassword(post, password);
    return gate.sender(post);
  }

  private void record(String name, String subject, String message, String by) {
    ObjectNode event = Alarms.event(name, subject, message, by);
    store.submit(to -> to.append(RecordType.ALARM, event));
  }
}
