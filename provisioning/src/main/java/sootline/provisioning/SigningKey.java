package sootline.provisioning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.interfaces.EdECPrivateKey;
import java.security.spec.NamedParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.HexFormat;
import sootline.input.BadInput;
import sootline.input.SmallFile;

/** The Ed25519 key with which a unit signs its records. */
public final class SigningKey {
  static final String PRIVATE_FILE = "signing-key.pem";
  public static final String PUBLIC_FILE = "public-key.pem";
  private static final String ALGORITHM = "Ed25519";

  private final PrivateKey key;
  private final PublicKey publicKey;

  private SigningKey(PrivateKey key, PublicKey publicKey) {
    this.key = key;
    this.publicKey = publicKey;
  }

  /** The key in the data folder, made on first use. Its public half is kept beside it. */
  public static SigningKey loadOrCreate(Path dataDir) {
    Path file = dataDir.resolve(PRIVATE_FILE);
    String cure = "restore it from a backup, or move it away to have a new key made";
    try {
      if (!Files.exists(file)) {
        PrivateKey fresh = KeyPairGenerator.getInstance(ALGORITHM).generateKeyPair().getPrivate();
        AtomicFile.writeSecret(file, Pem.of("PRIVATE KEY", fresh.getEncoded()).text());
      }
      byte[] der = Pem.first(file.toString(), SmallFile.text(file), "PRIVATE KEY", cure).der();
      PrivateKey key =
          KeyFactory.getInstance(ALGORITHM).generatePrivate(new PKCS8EncodedKeySpec(der));
      PublicKey publicKey = publicHalf((EdECPrivateKey) key);
      publish(publicKey, dataDir);
      return new SigningKey(key, publicKey);
    } catch (GeneralSecurityException e) {
      throw new BadInput(file + ": is not an Ed25519 private key; " + cure, e);
    }
  }

  /** Reads a unit's {@code public-key.pem}. */
  public static PublicKey readPublic(Path pem) {
    String cure = "give the " + PUBLIC_FILE + " from the unit's data folder";
    byte[] der = Pem.first(pem.toString(), SmallFile.text(pem), "PUBLIC KEY", cure).der();
    try {
      return decode(der);
    } catch (GeneralSecurityException e) {
      throw new BadInput(pem + ": is not an Ed25519 public key; " + cure, e);
    }
  }

  static PublicKey decode(byte[] der) throws GeneralSecurityException {
    return KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(der));
  }

  public PublicKey publicKey() {
    return publicKey;
  }

  /** The 64-byte signature of a message. */
  public byte[] sign(byte[] message) {
    try {
      Signature signature = Signature.getInstance(ALGORITHM);
      signature.initSign(key);
      signature.update(message);
      return signature.sign();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime cannot sign with Ed25519", e);
    }
  }

  /** The JDK derives a public key only while generating a pair, so give it the seed to draw. */
  private static PublicKey publicHalf(EdECPrivateKey key) throws GeneralSecurityException {
    byte[] seed = key.getBytes().orElseThrow();
    KeyPairGenerator generator = KeyPairGenerator.getInstance(ALGORITHM);
    generator.initialize(
        NamedParameterSpec.ED25519,
        new SecureRandom() {
          @Override
          public void nextBytes(byte[] bytes) {
            System.arraycopy(seed, 0, bytes, 0, bytes.length);
          }
        });
    return generator.generateKeyPair().getPublic();
  }

  /** Writes the public key. A different one is set aside: older records still need it. */
  private static void publish(PublicKey key, Path dataDir) {
    Path file = dataDir.resolve(PUBLIC_FILE);
    String text = Pem.of("PUBLIC KEY", key.getEncoded()).text();
    if (Files.exists(file)) {
      String former = SmallFile.text(file);
      if (former.equals(text)) {
        return;
      }
      String tag = HexFormat.of().toHexDigits(former.hashCode());
      AtomicFile.write(dataDir.resolve("public-key.former-" + tag + ".pem"), former);
    }
    AtomicFile.write(file, text);
  }
}
