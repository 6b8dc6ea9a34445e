package sootline.evidence;

import sootline.provisioning.Sha256;
import java.nio.charset.StandardCharsets;
import java.security.PublicKey;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import sootline.store.record.Envelope;

/** Checks one record's hash and signature. Bouncy Castle does so many times faster than the JDK. */
final class Seal {
  private final byte[] key;

  Seal(PublicKey publicKey) {
    byte[] der = publicKey.getEncoded();
    key = Arrays.copyOfRange(der, der.length - Ed25519.PUBLIC_KEY_SIZE, der.length);
  }

  /** What is wrong with the record, if anything. */
  Optional<String> fault(RecordLine line) {
    if (line.json().isMissingNode()) {
      return Optional.of("was changed or cut short: it is no longer JSON");
    }
    String covered = Envelope.covered(line.payload()).orElse("");
    String hash = Sha256.of(covered);
    String signature = line.json().path("sig").asText();
    if (!line.payload().equals(Envelope.sealed(covered, hash, signature))) {
      return Optional.of("was changed: its text no longer gives its hash");
    }
    return signs(signature, covered.getBytes(StandardCharsets.UTF_8))
        ? Optional.empty()
        : Optional.of("was not signed with this key: it was changed, or the key is another unit's");
  }

  private boolean signs(String base64, byte[] message) {
    try {
      byte[] signature = Base64.getDecoder().decode(base64);
      return signature.length == Ed25519.SIGNATURE_SIZE
          && Base64.getEncoder().encodeToString(signature).equals(base64)
          && Ed25519.verify(signature, 0, key, 0, message, 0, message.length);
    } catch (IllegalArgumentException notBase64) {
      return false;
    }
  }
}
