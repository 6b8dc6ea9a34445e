package sootline.provisioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyPair;
import java.security.Signature;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.SSLSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysTest {
  @TempDir Path folder;

  @Test
  void theSigningKeyIsKeptAndItsPublicHalfComesBackIfLost() throws Exception {
    byte[] message = {1, 2, 3};
    byte[] signed = SigningKey.loadOrCreate(folder).sign(message);
    Files.delete(folder.resolve("public-key.pem"));
    SigningKey.loadOrCreate(folder);
    Signature check = Signature.getInstance("Ed25519");
    check.initVerify(SigningKey.readPublic(folder.resolve("public-key.pem")));
    check.update(message);
    assertThat(check.verify(signed)).isTrue();
    assertThat(Files.getPosixFilePermissions(folder.resolve("signing-key.pem")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void aNewSigningKeyLeavesTheFormerPublicKeyForOlderRecords() throws Exception {
    SigningKey.loadOrCreate(folder);
    Files.delete(folder.resolve("signing-key.pem"));
    SigningKey.loadOrCreate(folder);
    assertThat(folder).isDirectoryContaining("glob:**/public-key.former-*.pem");
  }

  @Test
  void aDamagedSigningKeyIsNeverReplaced() throws Exception {
    Path file = write("signing-key.pem", "half a key");
    assertThatThrownBy(() -> SigningKey.loadOrCreate(folder)).hasMessageContaining("restore it");
    assertThat(file).hasContent("half a key");
  }

  @ParameterizedTest
  @CsvSource({"RSA,true", "RSA,false", "EC,true", "EC,false"})
  void eachFormOfKeyServesMutualTls(String algorithm, boolean traditional) throws Exception {
    TestAuthority ca = new TestAuthority();
    KeyPair pair = TestAuthority.pair(algorithm);
    String key =
        traditional
            ? TestAuthority.pem(pair.getPrivate())
            : Pem.of("PRIVATE KEY", pair.getPrivate().getEncoded()).text();
    KeyFiles own =
        new KeyFiles(
            write("cert.pem", "Issued for a test\n" + ca.issue("cell-3", pair, 30)),
            write("key.pem", "\uFEFF" + key.replace("\n", "\r\n")));
    SSLContext tls = Tls.context(Optional.of(write("ca.pem", ca.certificate())), Optional.of(own));
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (var server =
            (SSLServerSocket) tls.getServerSocketFactory().createServerSocket(0, 1, loopback);
        var client =
            (SSLSocket) tls.getSocketFactory().createSocket(loopback, server.getLocalPort())) {
      server.setNeedClientAuth(true);
      try (var accepted = (SSLSocket) server.accept()) {
        FutureTask<String> peer =
            new FutureTask<>(() -> accepted.getSession().getPeerPrincipal().getName());
        new Thread(peer).start();
        client.startHandshake();
        assertThat(peer.get()).isEqualTo("CN=cell-3");
      }
    }
  }

  @Test
  void aWrongOrLockedKeyIsNamed() throws Exception {
    Path certificate = write("cert.pem", new TestAuthority().certificate());
    Path other = write("other.pem", TestAuthority.pem(TestAuthority.pair("EC").getPrivate()));
    Path locked = write("locked.pem", Pem.of("ENCRYPTED PRIVATE KEY", new byte[3]).text());
    assertThatThrownBy(
            () -> Tls.context(Optional.empty(), Optional.of(new KeyFiles(certificate, other))))
        .hasMessageContaining("other.pem: is not the key of");
    assertThatThrownBy(
            () -> Tls.context(Optional.empty(), Optional.of(new KeyFiles(certificate, locked))))
        .hasMessageContaining("passphrase");
    assertThatThrownBy(() -> Tls.certificates(other))
        .hasMessageContaining("holds no PEM CERTIFICATE");
  }

  @Test
  void aPasswordMatchesHoweverItsAccentsAreSpelt() {
    PanelPassword password = new PanelPassword(folder);
    assertThat(password.matches("")).isFalse();
    password.set("caf\u00e9 au lait");
    assertThat(password.matches("cafe\u0301 au lait")).isTrue();
    assertThat(password.matches("cafe au lait")).isFalse();
    assertThatThrownBy(() -> password.set("7 chars")).hasMessageContaining("8 to 256");
  }

  @Test
  void tokensAreStoredAsHashesAndEndWhenRevoked() {
    PanelTokens tokens = new PanelTokens(folder);
    String named = tokens.create(Optional.of("ci"));
    String other = tokens.create(Optional.empty());
    assertThat(tokens.nameOf(named)).contains("ci");
    assertThat(folder.resolve("panel-tokens/ci")).content().doesNotContain(named.substring(9));
    tokens.revoke("ci");
    assertThat(tokens.nameOf(named)).isEmpty();
    assertThat(tokens.nameOf(other)).isPresent();
    assertThatThrownBy(() -> tokens.revoke("../signing-key.pem")).hasMessageContaining("letters");
  }

  private Path write(String name, String text) throws Exception {
    return Files.writeString(folder.resolve(name), text);
  }
}
