package sootline.uplink.link;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.security.cert.X509Certificate;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import javax.net.ssl.SSLSocket;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.tinylog.Logger;
import sootline.provisioning.BrokerAddress;
import sootline.provisioning.MqttSettings;

/**
 * The connection under Paho, which we open and close ourselves so that it can always be closed.
 *
 * <p>Paho waits for ever for its threads to start if the broker hangs up while they do. It writes
 * CONNECT only once they all run, so reads here wait for the first write.
 */
final class BrokerSocket implements NetworkModule, AutoCloseable {
  private final MqttSettings settings;
  private final int mostBytes;
  private final Socket plain = new Socket();
  private final CountDownLatch written = new CountDownLatch(1);
  private InputStream in = InputStream.nullInputStream();
  private OutputStream out = OutputStream.nullOutputStream();
  private Optional<X509Certificate> peer = Optional.empty();

  BrokerSocket(MqttSettings settings, int mostBytes) {
    this.settings = settings;
    this.mostBytes = mostBytes;
  }

  void connect(int timeoutMs) throws IOException {
    BrokerAddress address = settings.address();
    plain.connect(new InetSocketAddress(address.host(), address.port()), timeoutMs);
    plain.setTcpNoDelay(true);
    plain.setSoTimeout(timeoutMs);
    Socket outer = plain;
    if (address.secure()) {
      SSLSocket tls = BrokerTls.over(plain, settings);
      peer = Optional.of(BrokerTls.peer(tls));
      outer = tls;
    }
    in = outer.getInputStream();
    out = outer.getOutputStream();
    if (address.webSocketPath().isPresent()) {
      WebSocket frames = new WebSocket(in, out);
      frames.open(address, address.webSocketPath().get());
      in = frames.input();
      out = frames.output();
    }
    plain.setSoTimeout(0);
  }

  /** The broker's certificate, on a TLS connection. */
  Optional<X509Certificate> peer() {
    return peer;
  }

  @Override
  public void start() {}

  @Override
  public InputStream getInputStream() {
    InputStream patient =
        new BlockInput() {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            awaitFirstWrite();
            return in.read(bytes, offset, length);
          }
        };
    return new BoundedPackets(patient, mostBytes);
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
  public OutputStream getOutputStream() {
    return new FilterOutputStream(out) {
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
