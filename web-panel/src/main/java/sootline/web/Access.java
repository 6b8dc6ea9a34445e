package sootline.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.tinylog.Logger;

/** Logs people in and out, and says who sent a request. */
final class Access {
  private static final Pattern LOOPBACK = Pattern.compile("127\\..*|\\[?(0:0:0:0:0:0:0|:):1]?");
  private static final Pattern NAME = Pattern.compile("[^\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}@]{0,64}");
  private static final String BEARER = "Bearer ";

  private final Site site;
  private final Owner owner;
  private final String noPassword;
  private final Credentials credentials;
  private final Sessions sessions;
  private final Guesses guesses;

  /** Hashing takes a core for a moment; sampling keeps the others. */
  private final Semaphore hashing = new Semaphore(2);

  /** Strangers cannot take the turn of a browser that has logged in before. */
  private final Semaphore hashingForKnown = new Semaphore(1);

  Access(Site site, Owner owner, Credentials credentials, LongSupplier nanos) {
    this.site = site;
    this.owner = owner;
    noPassword =
        "no password is set, so the panel is read-only; on the %s, run '%s'"
            .formatted(owner.noun(), owner.passwordCommand());
    this.credentials = credentials;
    this.sessions = new Sessions(nanos);
    this.guesses = new Guesses(nanos);
  }

  /** The sender as {@code name@address}, or a refusal with 401. */
  String require(Context request) {
    return name(request)
        .map(name -> name + "@" + request.ip())
        .orElseThrow(() -> new Refusal(401, whyNot(request)));
  }

  /** Tells the page whether to offer a login. */
  void describe(Context request) {
    Bodies.send(request, description(name(request)));
  }

  void logIn(Context request) throws IOException {
    String version = credentials.passwordVersion().orElseThrow(() -> new Refusal(401, noPassword));
    ObjectNode body = Bodies.read(request, 4);
    String given = body.path("name").asText("").strip();
    if (!body.path("password").isTextual()) {
      throw new Refusal(400, "password is missing; send {\"password\": \"...\"}");
    }
    if (!NAME.matcher(given).matches()) {
      throw new Refusal(400, "the name must be one line of up to 64 characters, without @");
    }
    String markName = cookieName(request) + "-known";
    Optional<String> browser =
        Optional.ofNullable(request.cookie(markName))
            .flatMap(mark -> KnownBrowsers.idIn(mark, version));
    checkPassword(
        request, new Guesses.Sender(request.ip(), browser), body.path("password").asText());
    String name = given.isEmpty() ? "technician" : given;
    Logger.info("{} logged in to the panel from {}", name, request.ip());
    setSession(request, sessions.open(name, version), Sessions.LONGEST);
    setCookie(
        request,
        markName,
        KnownBrowsers.mark(browser, version),
        request.path(),
        KnownBrowsers.LIFE);
    Bodies.send(request, description(Optional.of(name)));
  }

  void logOut(Context request) {
    cookie(request).ifPresent(sessions::close);
    setSession(request, "", Duration.ZERO);
    Bodies.send(request, description(Optional.empty()));
  }

  /** Those who are logged in have a count of their own, which no stranger can use up. */
  void checkPassword(Context request, String password) {
    checkPassword(request, new Guesses.Sender(request.ip(), Optional.of("logged in")), password);
  }

  private void checkPassword(Context request, Guesses.Sender sender, String password) {
    // Whoever must wait takes no turn at hashing from those who need not.
    requireNoWait(request, guesses.waitS(sender));
    Semaphore turn = sender.browser().isPresent() ? hashingForKnown : hashing;
    if (!turn.tryAcquire()) {
      request.header("Retry-After", "1");
      throw new Refusal(429, "other logins are being checked; try again in a moment");
    }
    try {
      requireNoWait(request, guesses.begin(sender));
      if (!credentials.isPassword(password)) {
        Logger.warn("A wrong panel password came from {}", request.ip());
        throw new Refusal(401, "the password is wrong; try again");
      }
      guesses.succeeded(sender);
    } finally {
      turn.release();
    }
  }

  private static void requireNoWait(Context request, long waitS) {
    if (waitS > 0) {
      request.header("Retry-After", Long.toString(waitS));
      throw new Refusal(429, "too many wrong passwords; try again in " + waitS + " s");
    }
  }

  private Optional<String> name(Context request) {
    if (site.open() && LOOPBACK.matcher(request.ip()).matches()) {
      return Optional.of("guest");
    }
    String header = request.header("Authorization");
    if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      return credentials
          .tokenName(header.substring(BEARER.length()).strip())
          .map(n -> "token:" + n);
    }
    return cookie(request)
        .flatMap(id -> credentials.passwordVersion().flatMap(version -> sessions.use(id, version)));
  }

  private String whyNot(Context request) {
    if (request.header("Authorization") != null) {
      return "the token is not known; make one with '"
          + owner.tokenCommand()
          + "' and"
          + " send it as 'Authorization: Bearer TOKEN'";
    }
    return credentials.passwordVersion().isEmpty()
        ? noPassword
        : "this needs a login; log in on the " + owner.noun() + "'s page, or send a bearer token";
  }

  private ObjectNode description(Optional<String> name) {
    return Bodies.object()
        .put("name", name.orElse(null))
        .put("open", site.open())
        .put("password_set", credentials.passwordVersion().isPresent());
  }

  private static Optional<String> cookie(Context request) {
    return Optional.ofNullable(request.cookie(cookieName(request)));
  }

  private void setSession(Context response, String id, Duration life) {
    setCookie(response, cookieName(response), id, "/", life);
  }

  private void setCookie(Context response, String name, String value, String path, Duration life) {
    response
        .res()
        .addHeader(
            "Set-Cookie",
            "%s=%s; Path=%s; Max-Age=%d; HttpOnly; SameSite=Strict%s"
                .formatted(
                    name, value, path, life.toSeconds(), site.tls().isPresent() ? "; Secure" : ""));
  }

  /** Cookies ignore ports, and one address may forward to several units. */
  private static String cookieName(Context request) {
    return "sootline-" + request.port();
  }
}
