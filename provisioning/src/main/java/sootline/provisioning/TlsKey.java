package sootline.provisioning;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.pkcs.jcajce.JcaPKCS10CertificationRequestBuilder;
import org.bouncycastle.util.IPAddress;
import sootline.input.BadInput;
import sootline.input.SmallFile;

/** The unit's own P-256 key for TLS. Only this class uses BouncyCastle, and only to provision. */
final class TlsKey {
  /** The longest life that Apple's browsers accept. */
  private static final Duration SELF_SIGNED_LIFE = Duration.ofDays(825);

  private final KeyPair pair;

  private TlsKey(KeyPair pair) {
    this.pair = pair;
  }

  /** The key in a file, or a new one, not yet saved, if there is no such file. */
  static TlsKey loadOrMake(Path file) {
    String cure = "move it away to have a new key made, and give your own key with --key";
    try {
      if (!Files.exists(file)) {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"));
        return new TlsKey(generator.generateKeyPair());
      }
      String text = SmallFile.text(file);
      KeyFactory factory = KeyFactory.getInstance("EC");
      byte[] open = Pem.first(file.toString(), text, "PUBLIC KEY", cure).der();
      byte[] secret = Pem.first(file.toString(), text, "PRIVATE KEY", cure).der();
      return new TlsKey(
          new KeyPair(
              factory.generatePublic(new X509EncodedKeySpec(open)),
              factory.generatePrivate(new PKCS8EncodedKeySpec(secret))));
    } catch (GeneralSecurityException e) {
      throw new BadInput(file + ": is not a key that 'sootline provision' made; " + cure, e);
    }
  }

  /** Both halves, since the JDK cannot derive the public one. */
  String pem() {
    return Pem.of("PRIVATE KEY", pair.getPrivate().getEncoded()).text()
        + Pem.of("PUBLIC KEY", pair.getPublic().getEncoded()).text();
  }

  /** A certificate request whose common name is the unit's id. */
  String request(String deviceId) {
    try {
      byte[] der =
          new JcaPKCS10CertificationRequestBuilder(subject(deviceId), pair.getPublic())
              .build(signer())
              .getEncoded();
      return Pem.of("CERTIFICATE REQUEST", der).text();
    } catch (IOException | OperatorCreationException e) {
      throw new IllegalStateException("cannot make a certificate request", e);
    }
  }

  /** A server certificate for some host names and addresses, signed by this key. */
  String selfSigned(String deviceId, List<String> hosts, Instant now) {
    Instant from = now.minus(Duration.ofDays(1));
    try {
      byte[] der =
          new JcaX509v3CertificateBuilder(
                  subject(deviceId),
                  new BigInteger(127, new SecureRandom()),
                  Date.from(from),
                  Date.from(from.plus(SELF_SIGNED_LIFE)),
                  subject(deviceId),
                  pair.getPublic())
              .addExtension(Extension.subjectAlternativeName, false, names(hosts))
              .addExtension(
                  Extension.extendedKeyUsage,
                  false,
                  new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth))
              .build(signer())
              .getEncoded();
      return Pem.of("CERTIFICATE", der).text();
    } catch (IOException | OperatorCreationException e) {
      throw new IllegalStateException("cannot make a certificate", e);
    }
  }

  static boolean namesExactly(X509Certificate certificate, List<String> hosts) {
    byte[] names = certificate.getExtensionValue(Extension.subjectAlternativeName.getId());
    return names != null
        && names(hosts)
            .equals(GeneralNames.getInstance(ASN1OctetString.getInstance(names).getOctets()));
  }

  private static GeneralNames names(List<String> hosts) {
    return new GeneralNames(
        hosts.stream()
            .map(
                host ->
                    new GeneralName(
                        IPAddress.isValid(host) ? GeneralName.iPAddress : GeneralName.dNSName,
                        host))
            .toArray(GeneralName[]::new));
  }

  private ContentSigner signer() throws OperatorCreationException {
    return new JcaContentSignerBuilder("SHA256withECDSA").build(pair.getPrivate());
  }

  private static X500Principal subject(String deviceId) {
    return new X500Principal("CN=" + deviceId);
  }
}
