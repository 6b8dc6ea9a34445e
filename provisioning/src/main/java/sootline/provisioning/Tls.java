package sootline.provisioning;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import sootline.input.BadInput;
import sootline.input.SmallFile;

/** Makes TLS contexts from PEM files as openssl writes them. */
public final class Tls {
  /** The stores live only in memory, so their password guards nothing. */
  private static final char[] NO_PASSWORD = {};

  private Tls() {}

  /**
   * A context for a client or a server.
   *
   * @param caFile the only authorities to trust; without it, those of the Java runtime
   * @param own the certificate, with any intermediates after it, and its key
   */
  public static SSLContext context(Optional<Path> caFile, Optional<KeyFiles> own) {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(
          own.isPresent() ? keyManagers(own.get()) : null,
          caFile.isPresent() ? trustManagers(caFile.get()) : null,
          null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException("this Java runtime cannot set up TLS", e);
    }
  }

  /** The certificates in a file, in its order; at least one. */
  public static List<X509Certificate> certificates(Path pem) {
    return certificates(pem.toString(), SmallFile.text(pem));
  }

  static List<X509Certificate> certificates(String name, String text) {
    List<X509Certificate> certificates = new ArrayList<>();
    try {
      CertificateFactory factory = CertificateFactory.getInstance("X.509");
      for (Pem block : Pem.find(name, text, "CERTIFICATE")) {
        certificates.add(
            (X509Certificate) factory.generateCertificate(new ByteArrayInputStream(block.der())));
      }
    } catch (CertificateException e) {
      throw new BadInput(name + ": a certificate in it is damaged; copy the file again", e);
    }
    if (certificates.isEmpty()) {
      throw new BadInput(
          name
              + ": holds no PEM CERTIFICATE; give the certificate, converting a binary one with"
              + " 'openssl x509 -inform der'");
    }
    return List.copyOf(certificates);
  }

  private static KeyManager[] keyManagers(KeyFiles own)
      throws GeneralSecurityException, IOException {
    List<X509Certificate> chain = certificates(own.certificate());
    String name = own.key().toString();
    Pem block = Pem.first(name, SmallFile.text(own.key()), "PRIVATE KEY", "give the key's file");
    PrivateKey key =
        PrivateKeys.matching(block, chain.get(0).getPublicKey())
            .orElseThrow(
                () ->
                    new BadInput(
                        name
                            + ": is not the key of the first certificate in "
                            + own.certificate()
                            + "; give the key that the certificate was issued for"));
    KeyStore store = emptyStore();
    store.setKeyEntry("own", key, NO_PASSWORD, chain.toArray(X509Certificate[]::new));
    KeyManagerFactory factory =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    factory.init(store, NO_PASSWORD);
    return factory.getKeyManagers();
  }

  private static TrustManager[] trustManagers(Path caFile)
      throws GeneralSecurityException, IOException {
    KeyStore store = emptyStore();
    for (X509Certificate authority : certificates(caFile)) {
      store.setCertificateEntry("ca" + store.size(), authority);
    }
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return factory.getTrustManagers();
  }

  /** JKS, because PKCS#12 would spend seconds of a small board's start on key derivation. */
  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    return store;
  }
}
