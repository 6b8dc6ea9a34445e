package sootline.hal.serial;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import org.tinylog.Logger;
import sootline.hal.source.HungUp;

/** Either end of a TCP connection. */
public final class TcpLink implements Link {
  private final String name;
  private final Socket socket;
  private final InputStream input;

  public TcpLink(String name, Socket socket) throws IOException {
    this.name = name;
    this.socket = socket;
    socket.setSoTimeout(WAIT_MS);
    socket.setTcpNoDelay(true);
    input = socket.getInputStream();
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    try {
      int count = input.read(buffer);
      if (count < 0) {
        throw new EOFException();
      }
      return count;
    } catch (SocketTimeoutException nothingYet) {
      return 0;
    } catch (IOException e) {
      throw lost(e);
    }
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    try {
      socket.getOutputStream().write(bytes);
    } catch (IOException e) {
      throw lost(e);
    }
  }

  @Override
  public void discardInput() throws IOException {
    try {
      input.skipNBytes(input.available());
    } catch (IOException e) {
      throw lost(e);
    }
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      Logger.debug(e, "{} did not close cleanly", name);
    }
  }

  private IOException lost(IOException cause) {
    return new HungUp(
        name + " closed the connection; check its power, and that no other client has taken it",
        cause);
  }
}
