package sootline.evidence;

import java.nio.charset.StandardCharsets;
import java.security.PublicKey;
import java.util.Base64;
import java.util.Optional;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.jspecify.annotations.Nullable;
import sootline.store.record.Envelope;

/** Checks one record's hash and signature. Bouncy Castle does so many times faster than the JDK. */
public final class Seal {
  /** Null for bytes that are no point of the curve, which have signed nothing. */
  private final Ed25519.@Nullable PublicPoint key;

  public Seal(PublicKey publicKey) {
    byte[] der = publicKey.getEncoded();
    key = Ed25519.validatePublicKeyPartialExport(der, der.length - Ed25519.PUBLIC_KEY_SIZE);
  }

  /** Whether this key signed a line. Nothing of it is parsed. */
  public boolean isOn(String line) {
    return Envelope.signature(line).filter(signature -> signs(signature, line)).isPresent();
  }

  /** What is wrong with the record, if anything. */
  Optional<String> fault(RecordLine line) {
    if (line.json().isMissingNode()) {
      return Optional.of("was changed or cut short: it is no longer JSON");
    }
    Optional<String> signature = Envelope.signature(line.payload());
    if (signature.isEmpty()) {
      return Optional.of("was changed: its text no longer gives its hash");
    }
    return signs(signature.get(), line.payload())
        ? Optional.empty()
        : Optional.of("was not signed with this key: it was changed, or the key is another unit's");
  }

  private boolean signs(String base64, String line) {
    byte[] message = Envelope.covered(line).orElse("").getBytes(StandardCharsets.UTF_8);
    try {
      byte[] signature = Base64.getDecoder().decode(base64);
      return key != null
          && signature.length == Ed25519.SIGNATURE_SIZE
          && Base64.getEncoder().encodeToString(signature).equals(base64)
          && Ed25519.verify(signature, 0, key, message, 0, message.length);
    } catch (IllegalArgumentException notBase64) {
      return false;
    }
  }
}
