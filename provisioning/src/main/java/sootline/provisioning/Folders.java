package sootline.provisioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import sootline.input.FileErrors;

/** Makes folders that the service can still use after root has made them. */
public final class Folders {
  private Folders() {}

  /** Makes a folder and its missing parents. Those that root makes go to their parent's owner. */
  public static Path create(Path folder) {
    Path absolute = folder.toAbsolutePath().normalize();
    if (!Files.isDirectory(absolute)) {
      Path parent = create(Objects.requireNonNull(absolute.getParent()));
      try {
        Files.createDirectories(absolute);
        PosixFileAttributeView view =
            Files.getFileAttributeView(absolute, PosixFileAttributeView.class);
        if (view.getOwner().getName().equals("root")) {
          PosixFileAttributes wanted = Files.readAttributes(parent, PosixFileAttributes.class);
          view.setOwner(wanted.owner());
          view.setGroup(wanted.group());
        }
        AtomicFile.sync(parent);
      } catch (IOException e) {
        throw FileErrors.explain(folder, e);
      }
    }
    return folder;
  }
}
