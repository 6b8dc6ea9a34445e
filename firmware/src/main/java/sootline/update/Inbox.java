package sootline.update;

import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.tinylog.Logger;
import sootline.command.NotNow;
import sootline.input.BadInput;
import sootline.input.FileErrors;
import sootline.provisioning.AtomicFile;
import sootline.provisioning.Host;
import sootline.web.DiskRoom;

/** Puts one bundle where root takes it from. A bundle that did not come whole leaves nothing. */
final class Inbox {
  static final long MOST_BYTES = 1536L << 20;

  /** A record's commit may have to wait for all that is unwritten on the card. */
  private static final long SYNC_BYTES = 4 << 20;

  private static final int SILENCE_MS = 60_000;
  private static final long LONGEST_NANOS = TimeUnit.HOURS.toNanos(12);

  private final Path file;
  private volatile double percent;

  Inbox(Host host) {
    file = host.inbox().resolve("bundle.raucb");
  }

  double percent() {
    return percent;
  }

  void requireRoomFor(long bytes) {
    if (bytes < 0) {
      throw new BadInput("the bundle's size was not given; send it with a Content-Length");
    }
    if (bytes > MOST_BYTES) {
      throw new BadInput(
          "the file is over the limit of " + (MOST_BYTES >> 20) + " MB; check that it is a bundle");
    }
    if (DiskRoom.lacks(file.resolveSibling(""), bytes)) {
      throw new NotNow(
          "the bundle needs "
              + DiskRoom.neededMb(bytes)
              + " MB free on the unit's card; let it deliver its records, or use a larger card");
    }
  }

  /** Stores so many bytes, and gives their SHA-256. */
  String receive(InputStream in, long bytes) {
    percent = 0;
    requireRoomFor(bytes);

    long startNanos = System.nanoTime();
    long count = 0;
    byte[] buffer = new byte[64 << 10];
    try (FileOutputStream out = new FileOutputStream(file.toFile())) {
      while (count < bytes) {
        int read = in.read(buffer, 0, (int) Math.min(buffer.length, bytes - count));
        if (read < 0 || System.nanoTime() - startNanos > LONGEST_NANOS) {
          throw new EOFException("it ended early");
        }
        out.write(buffer, 0, read);
        if ((count + read) / SYNC_BYTES > count / SYNC_BYTES) {
          out.getFD().sync();
        }
        count += read;
        percent = 100.0 * (double) count / (double) bytes;
      }
    } catch (IOException e) {
      discard();
      throw new BadInput(
          "the file is cut off after %d of %d bytes (%s); send it again"
              .formatted(count, bytes, Objects.requireNonNullElse(e.getCause(), e).getMessage()),
          e);
    }
    return sha256();
  }

  /** The system's program is many times as fast as Java with only its small compiler. */
  private String sha256() {
    try (InputStream said =
        new ProcessBuilder("sha256sum").redirectInput(file.toFile()).start().getInputStream()) {
      String line = new String(said.readAllBytes(), StandardCharsets.US_ASCII);
      if (line.length() < 64) {
        throw new EOFException("sha256sum gave no hash");
      }
      return line.substring(0, 64);
    } catch (IOException e) {
      discard();
      throw FileErrors.explain(file, e);
    }
  }

  /** Its errors name only the host, since the rest of an address may be a secret. */
  void fetch(URI address, String sha256) {
    percent = 0;
    try {
      HttpURLConnection link = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
      link.setConnectTimeout(SILENCE_MS);
      link.setReadTimeout(SILENCE_MS);
      try {
        if (link.getResponseCode() != HttpURLConnection.HTTP_OK) {
          throw new BadInput(
              address.getHost() + " answered " + link.getResponseCode() + "; check the address");
        }
        String found = receive(link.getInputStream(), link.getContentLengthLong());
        if (!found.equalsIgnoreCase(sha256)) {
          discard();
          throw new BadInput(
              "the file's SHA-256 is " + found + ", not the one that was named; check both");
        }
      } finally {
        link.disconnect();
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInput(
          "the bundle could not be fetched from "
              + address.getHost()
              + " ("
              + e.getClass().getSimpleName()
              + "); check the address, and the unit's network and clock",
          e);
    }
  }

  void discard() {
    try {
      AtomicFile.remove(file);
    } catch (BadInput e) {
      Logger.warn("{}", e.getMessage());
    }
  }
}
