package sootline.web;

import java.security.SecureRandom;
import java.time.Duration;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Who is logged in. Sessions live in memory and age on the monotonic clock. */
final class Sessions {
  static final Duration IDLE = Duration.ofHours(2);
  static final Duration LONGEST = Duration.ofHours(12);
  static final int MAX_OPEN = 64;

  private record Session(String name, String passwordVersion, long openedNs, long usedNs) {}

  private final Map<String, Session> byId = new LinkedHashMap<>();
  private final SecureRandom random = new SecureRandom();
  private final LongSupplier nanos;

  Sessions(LongSupplier nanos) {
    this.nanos = nanos;
  }

  /** Opens a session and returns its id. Past the limit, the longest unused one ends. */
  synchronized String open(String name, String passwordVersion) {
    if (byId.size() >= MAX_OPEN) {
      byId.remove(byId.keySet().iterator().next());
    }
    byte[] secret = new byte[32];
    random.nextBytes(secret);
    String id = Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    long now = nanos.getAsLong();
    byId.put(id, new Session(name, passwordVersion, now, now));
    return id;
  }

  /** The name given at login, unless the session has expired or the password has changed. */
  synchronized Optional<String> use(String id, String passwordVersion) {
    Session session = byId.remove(id);
    long now = nanos.getAsLong();
    if (session == null
        || !session.passwordVersion.equals(passwordVersion)
        || now - session.openedNs > LONGEST.toNanos()
        || now - session.usedNs > IDLE.toNanos()) {
      return Optional.empty();
    }
    byId.put(id, new Session(session.name, passwordVersion, session.openedNs, now));
    return Optional.of(session.name);
  }

  synchronized void close(String id) {
    byId.remove(id);
  }
}
