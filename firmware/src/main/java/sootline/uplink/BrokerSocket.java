package sootline.uplink;

import java.io.BufferedInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.security.cert.X509Certificate;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.tinylog.Logger;
import sootline.provisioning.MqttSettings;
import sootline.provisioning.Tls;

/**
 * The connection under Paho, which we open and close ourselves so that it can always be closed.
 *
 * <p>Paho waits for ever for its threads to start if the broker hangs up while they do. It writes
 * CONNECT only once they all run, so reads here wait for the first write.
 */
final class BrokerSocket implements NetworkModule, AutoCloseable {
  private final MqttSettings settings;
  private final Socket plain = new Socket();
  private final CountDownLatch written = new CountDownLatch(1);
  private Socket outer = plain;
  private Optional<X509Certificate> peer = Optional.empty();

  BrokerSocket(MqttSettings settings) {
    this.settings = settings;
  }

  /** Connects. Certificates are read each time, so that renewed ones need no restart. */
  void connect(int timeoutMs) throws IOException {
    URI url = URI.create(settings.url());
    plain.connect(new InetSocketAddress(url.getHost(), url.getPort()), timeoutMs);
    if (settings.secure()) {
      SSLSocket tls =
          (SSLSocket)
              Tls.context(settings.caFile(), settings.clientKey())
                  .getSocketFactory()
                  .createSocket(plain, url.getHost(), url.getPort(), true);
      SSLParameters parameters = tls.getSSLParameters();
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
      tls.setSSLParameters(parameters);
      plain.setSoTimeout(timeoutMs);
      tls.startHandshake();
      plain.setSoTimeout(0);
      peer = Optional.of((X509Certificate) tls.getSession().getPeerCertificates()[0]);
      outer = tls;
    }
  }

  /** The broker's certificate, on a TLS connection. */
  Optional<X509Certificate> peer() {
    return peer;
  }

  @Override
  public void start() {}

  @Override
  public InputStream getInputStream() throws IOException {
    return new BufferedInputStream(outer.getInputStream()) {
      @Override
      public synchronized int read() throws IOException {
        awaitFirstWrite();
        return super.read();
      }

      @Override
      public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
        awaitFirstWrite();
        return super.read(bytes, offset, length);
      }

      @Override
      public synchronized int available() {
        // Paho asks before each read, and would fail here on a closed socket.
        return count - pos;
      }
    };
  }

  private void awaitFirstWrite() throws InterruptedIOException {
    try {
      written.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  @Override
  public OutputStream getOutputStream() throws IOException {
    return new FilterOutputStream(outer.getOutputStream()) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        written.countDown();
        out.write(bytes, offset, length);
      }
    };
  }

  @Override
  public void stop() {
    close();
  }

  @Override
  public String getServerURI() {
    return settings.url();
  }

  /** Closes the plain socket: closing the TLS one would wait for a write that hangs. */
  @Override
  public void close() {
    written.countDown();
    try {
      plain.close();
    } catch (IOException e) {
      Logger.debug(e, "The broker's socket did not close cleanly");
    }
  }
}
