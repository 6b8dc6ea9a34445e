package sootline.provisioning;

import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigInteger;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.operator.jcajce.JcaContentVerifierProviderBuilder;
import org.bouncycastle.pkcs.PKCS10CertificationRequest;

/** A certificate authority that lives for one test. */
final class TestAuthority {
  private static final X500Name NAME = new X500Name("CN=Test CA");

  private final KeyPair pair = pair("EC");

  TestAuthority() throws Exception {}

  static KeyPair pair(String algorithm) throws Exception {
    return KeyPairGenerator.getInstance(algorithm).generateKeyPair();
  }

  /** PEM text; for a private key, the traditional form. */
  static String pem(Object item) throws Exception {
    StringWriter text = new StringWriter();
    try (JcaPEMWriter writer = new JcaPEMWriter(text)) {
      writer.writeObject(item);
    }
    return text.toString();
  }

  String certificate() throws Exception {
    return issue("Test CA", pair, 30);
  }

  String issue(String name, KeyPair subject, int daysLeft) throws Exception {
    return issue(
        new X500Name("CN=" + name),
        SubjectPublicKeyInfo.getInstance(subject.getPublic().getEncoded()),
        daysLeft);
  }

  /** Signs a request, whose own signature must hold. */
  String sign(String requestPem) throws Exception {
    var request =
        (PKCS10CertificationRequest) new PEMParser(new StringReader(requestPem)).readObject();
    var key = request.getSubjectPublicKeyInfo();
    var verifier =
        new JcaContentVerifierProviderBuilder().build(new JcaPEMKeyConverter().getPublicKey(key));
    if (!request.isSignatureValid(verifier)) {
      throw new AssertionError("the request's signature is wrong");
    }
    return issue(request.getSubject(), key, 30);
  }

  private String issue(X500Name subject, SubjectPublicKeyInfo key, int daysLeft) throws Exception {
    Instant now = Instant.now();
    return pem(
        new X509v3CertificateBuilder(
                NAME,
                BigInteger.valueOf(System.nanoTime()).abs(),
                Date.from(now.minus(Duration.ofDays(60))),
                Date.from(now.plus(Duration.ofDays(daysLeft))),
                subject,
                key)
            .addExtension(
                Extension.basicConstraints, true, new BasicConstraints(subject.equals(NAME)))
            .build(new JcaContentSignerBuilder("SHA256withECDSA").build(pair.getPrivate())));
  }
}
