package sootline.provisioning;

import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;

/** A unit's public key as it is told to others. */
public final class Announced {
  private static final int FINGERPRINT_BYTES = 16;

  private Announced() {}

  /** The body of {@code public-key.pem}, on one line. */
  public static String text(PublicKey key) {
    return Base64.getEncoder().encodeToString(key.getEncoded());
  }

  /** The key that {@link #text} wrote, if this is one. */
  public static Optional<PublicKey> key(String text) {
    try {
      return Optional.of(SigningKey.decode(Base64.getDecoder().decode(text)));
    } catch (IllegalArgumentException | GeneralSecurityException notAKey) {
      return Optional.empty();
    }
  }

  /** The start of the key's SHA-256, in groups for a person to compare. */
  public static String fingerprint(PublicKey key) {
    String hex =
        HexFormat.of().formatHex(Sha256.begin().digest(key.getEncoded()), 0, FINGERPRINT_BYTES);
    return hex.replaceAll("(.{4})(?!$)", "$1 ");
  }
}
