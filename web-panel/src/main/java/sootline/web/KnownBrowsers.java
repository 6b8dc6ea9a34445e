package sootline.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The mark of a browser that has logged in: an id, signed with the password's version. It opens
 * nothing, and only earns tries of its own. Nothing is stored, so it outlasts a restart.
 */
final class KnownBrowsers {
  /** Browsers keep no cookie for longer. */
  static final Duration LIFE = Duration.ofDays(400);

  private static final String ALGORITHM = "HmacSHA256";

  private KnownBrowsers() {}

  /** A mark with the id that the browser has, or else with a new one. */
  static String mark(Optional<String> id, String passwordVersion) {
    String own = id.orElseGet(() -> UUID.randomUUID().toString());
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(passwordVersion.getBytes(UTF_8), ALGORITHM));
      return own + "." + HexFormat.of().formatHex(mac.doFinal(own.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime has no " + ALGORITHM, e);
    }
  }

  /** The id in a mark, unless that is forged or was made under another password. */
  static Optional<String> idIn(String mark, String passwordVersion) {
    Optional<String> id = Optional.of(mark.split("\\.", 2)[0]);
    return MessageDigest.isEqual(mark(id, passwordVersion).getBytes(UTF_8), mark.getBytes(UTF_8))
        ? id
        : Optional.empty();
  }
}
