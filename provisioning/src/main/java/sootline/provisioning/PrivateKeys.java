package sootline.provisioning;

import java.io.ByteArrayOutputStream;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.Optional;

/** Reads the private key that belongs to a certificate, with the JDK alone. */
final class PrivateKeys {
  private static final int SEQUENCE = 0x30;
  private static final int OCTET_STRING = 0x04;
  private static final byte[] VERSION_0 = {0x02, 0x01, 0x00};

  private PrivateKeys() {}

  /** The key in a PKCS#8 or traditional block, if it is the private half of {@code half}. */
  static Optional<PrivateKey> matching(Pem block, PublicKey half) {
    byte[] pkcs8 =
        block.label().equals("PRIVATE KEY")
            ? block.der()
            : der(SEQUENCE, VERSION_0, algorithmOf(half), der(OCTET_STRING, block.der()));
    try {
      PrivateKey key =
          KeyFactory.getInstance(half.getAlgorithm())
              .generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
      return signsFor(key, half) ? Optional.of(key) : Optional.empty();
    } catch (GeneralSecurityException anotherKindOfKey) {
      return Optional.empty();
    }
  }

  private static boolean signsFor(PrivateKey key, PublicKey half) throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            switch (half.getAlgorithm()) {
              case "EC" -> "SHA256withECDSA";
              case "RSA" -> "SHA256withRSA";
              default -> half.getAlgorithm();
            });
    signature.initSign(key);
    signature.update(VERSION_0);
    byte[] signed = signature.sign();
    signature.initVerify(half);
    signature.update(VERSION_0);
    return signature.verify(signed);
  }

  /** The AlgorithmIdentifier that opens a SubjectPublicKeyInfo; a traditional key lacks it. */
  private static byte[] algorithmOf(PublicKey key) {
    byte[] info = key.getEncoded();
    int start = 2 + (info[1] < 0 ? info[1] & 0x7F : 0);
    return Arrays.copyOfRange(info, start, start + 2 + (info[start + 1] & 0x7F));
  }

  private static byte[] der(int tag, byte[]... parts) {
    int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(tag);
    if (length > 0xFF) {
      out.write(0x82);
      out.write(length >> 8);
    } else if (length > 0x7F) {
      out.write(0x81);
    }
    out.write(length);
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }
}
