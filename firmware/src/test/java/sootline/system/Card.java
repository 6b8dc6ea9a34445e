package sootline.system;

import static sootline.system.Program.must;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small ext4 file system on a loop device. Mounting it needs root. */
record Card(Path image, Path mount) implements AutoCloseable {
  static Card blank(Path folder) throws IOException, InterruptedException {
    Path image = folder.resolve("card.img");
    must("mke2fs", "-q", "-t", "ext4", "-b", 4096, "-m", 0, image, "48M");
    return insert(image);
  }

  private static Card insert(Path image) throws IOException, InterruptedException {
    Path mount = Files.createDirectories(Path.of(image + ".mount"));
    must("mount", "-o", "loop", image, mount);
    return new Card(image, mount);
  }

  /** What a power cut would leave now: the device's blocks, without the kernel's dirty pages. */
  Card afterPowerCut(String name) throws IOException, InterruptedException {
    Path copy = image.resolveSibling(name);
    must("cp", "--sparse=always", image, copy);
    return insert(copy);
  }

  @Override
  public void close() throws IOException {
    try {
      must("umount", "--lazy", mount);
      Files.delete(image);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
