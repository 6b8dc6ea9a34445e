package sootline.hal.twin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sootline.hal.serial.PseudoTerminal;

/** A twin on a pseudo-terminal, behind a link that keeps its name as a udev link does. */
public final class TwinPort implements Served {
  private final Twin twin;
  private final Scene scene;
  private final Path link;
  private @Nullable Wire wire;

  /** Makes {@code link} at each {@link #plug()}; nothing else may have that name. */
  public TwinPort(Twin twin, Scene scene, Path link) {
    this.twin = twin;
    this.scene = scene;
    this.link = link;
  }

  @Override
  public synchronized void plug() throws IOException {
    if (wire == null) {
      PseudoTerminal terminal = PseudoTerminal.open();
      try {
        Files.createSymbolicLink(link, terminal.path());
      } catch (IOException e) {
        terminal.close();
        throw e;
      }
      wire = new Wire(twin, scene, terminal);
    }
  }

  @Override
  public synchronized void unplug() throws IOException {
    if (wire != null) {
      // The link goes first, since another terminal may get this one's number at once.
      try {
        Files.deleteIfExists(link);
      } finally {
        wire.close();
        wire = null;
      }
    }
  }

  @Override
  public Map<String, Object> settings() {
    return Map.of("port", link.toAbsolutePath().toString());
  }
}
