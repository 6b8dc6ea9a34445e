package sootline.tracefile.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import sootline.provisioning.Sha256;

/** The SHA-256 of a file as it is on disk, worked out on a thread of its own. */
public final class Fingerprint implements AutoCloseable {
  /** Small steps make the digest hot early, so that the JVM puts in the CPU's SHA instructions. */
  private static final int STEP_BYTES = 1 << 10;

  private final CompletableFuture<String> hex;
  private volatile boolean wanted = true;

  public Fingerprint(SavedFile file) {
    hex = CompletableFuture.supplyAsync(() -> digest(file), Fingerprint::start);
  }

  /** Waits for the 64 hex digits. */
  public String hex() {
    try {
      return hex.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    wanted = false;
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "trace-hash");
    thread.setDaemon(true);
    thread.start();
  }

  private String digest(SavedFile file) {
    MessageDigest digest = Sha256.begin();
    byte[] bytes = new byte[128 << 10];
    try (InputStream in = Files.newInputStream(file.path())) {
      for (int count = in.read(bytes); count > 0 && wanted; count = in.read(bytes)) {
        for (int at = 0; at < count; at += STEP_BYTES) {
          digest.update(bytes, at, Math.min(STEP_BYTES, count - at));
        }
      }
    } catch (IOException e) {
      throw file.explain(e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
