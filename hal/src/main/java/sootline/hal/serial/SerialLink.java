package sootline.hal.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import sootline.hal.Clock;
import sootline.hal.source.DeviceHeld;

/** A serial port through jSerialComm, locked against other processes while it is open. */
final class SerialLink implements Link {
  private static final int EAGAIN = 11;
  private static final int EACCES = 13;
  private static final int EBUSY = 16;
  private static final int FULL_TTY_BUFFER = 4095;

  /** The library keeps one handle for a path, so a second opening here must not reach it. */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private static volatile boolean exiting;

  static {
    // At exit the library closes its ports under their readers, which would look like an unplug.
    SerialPort.addShutdownHook(new Thread(SerialLink::letReadersLeave));
  }

  private final Path name;
  private final Path device;
  private final SerialPort port;

  private SerialLink(Path name, Path device, SerialPort port) {
    this.name = name;
    this.device = device;
    this.port = port;
  }

  static SerialLink open(SerialEndpoint settings) throws IOException {
    Path name = settings.port();
    Path device = resolve(name);
    if (!OPEN.add(device)) {
      throw new DeviceHeld(
          name + " is in use by another source; give each its own port, unless both are modbus");
    }
    try {
      return new SerialLink(name, device, claim(settings, device));
    } catch (IOException | RuntimeException e) {
      OPEN.remove(device);
      throw e;
    }
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    if (exiting) {
      Clock.SYSTEM.sleep(WAIT_MS * 1_000_000L);
      return 0;
    }
    int count = port.readBytes(buffer, buffer.length);
    if (count < 0 || (count == 0 && (port.bytesAvailable() < 0 || !device.equals(resolve(name))))) {
      throw unplugged();
    }
    // A backlog comes in pieces. Taken whole, its lines can be spread over the time it covers.
    int piece = count;
    while (piece >= FULL_TTY_BUFFER && count < buffer.length) {
      piece = Math.max(0, port.readBytes(buffer, buffer.length - count, count));
      count += piece;
    }
    return count;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    if (!exiting && port.writeBytes(bytes, bytes.length) != bytes.length) {
      throw unplugged();
    }
  }

  @Override
  public void discardInput() {
    if (!exiting && port.bytesAvailable() > 0) {
      port.flushIOBuffers();
    }
  }

  @Override
  public void close() {
    if (!exiting) {
      port.closePort();
    }
    OPEN.remove(device);
  }

  private IOException unplugged() {
    return new IOException(name + " was unplugged; plug it in again");
  }

  /** Resolved here each time: the library follows a link once, and guesses at a missing path. */
  private static Path resolve(Path name) throws IOException {
    try {
      return name.toRealPath();
    } catch (AccessDeniedException e) {
      throw denied(name);
    } catch (IOException e) {
      throw missing(name, e);
    }
  }

  private static SerialPort claim(SerialEndpoint settings, Path device) throws IOException {
    Path name = settings.port();
    // Asked first, since opening would change the other reader's line settings.
    Optional<String> reader = PortHolders.reader(device);
    if (reader.isPresent() || exiting) {
      throw held(name, reader);
    }
    SerialPort port;
    try {
      port = SerialPort.getCommPort(device.toString());
    } catch (SerialPortInvalidPortException e) {
      throw missing(name, e);
    }
    port.setComPortParameters(
        settings.baud(),
        settings.dataBits(),
        settings.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
        switch (settings.parity()) {
          case NONE -> SerialPort.NO_PARITY;
          case ODD -> SerialPort.ODD_PARITY;
          case EVEN -> SerialPort.EVEN_PARITY;
        });
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, WAIT_MS, 0);
    // The library has one error number for all the ports that failed to open.
    synchronized (OPEN) {
      if (!port.openPort()) {
        throw refusal(name, port.getLastErrorCode());
      }
    }
    port.flushIOBuffers();
    return port;
  }

  private static IOException refusal(Path name, int errno) {
    return switch (errno) {
      case EAGAIN, EBUSY -> held(name, Optional.empty());
      case EACCES -> denied(name);
      default ->
          new IOException(
              name
                  + " cannot be opened (error "
                  + errno
                  + "); check that it is a serial port and takes these line settings");
    };
  }

  private static DeviceHeld held(Path name, Optional<String> holder) {
    return new DeviceHeld(
        name
            + " is in use by another process"
            + holder.map(who -> " (" + who + ")").orElse("")
            + "; stop that process, or choose another port");
  }

  private static IOException denied(Path name) {
    return new IOException(name + ": permission denied; add this user to the dialout group");
  }

  private static IOException missing(Path name, Exception cause) {
    return new IOException(
        name + " does not exist; plug the adapter in, or find its port with 'sootline doctor'",
        cause);
  }

  private static void letReadersLeave() {
    exiting = true;
    if (!OPEN.isEmpty()) {
      Clock.SYSTEM.sleep(2 * WAIT_MS * 1_000_000L);
    }
  }
}
