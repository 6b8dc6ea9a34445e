package sootline.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A library that makes a program's syncs misbehave on demand. Building it needs a C compiler. */
record FaultySync(Path folder) {
  private static final Path SOURCE =
      Program.ROOT.resolve("firmware/src/test/resources/sootline/system/faulty-sync.c");

  /** Builds the library, and returns the environment that loads it. */
  Map<String, String> environment() throws IOException, InterruptedException {
    Path library = folder.resolve("faulty-sync.so");
    String failing = "-DFAILING=\"" + folder.resolve("failing") + '"';
    String skipping = "-DSKIPPING=\"" + folder.resolve("skipping") + '"';
    Program.must("cc", "-shared", "-fPIC", failing, skipping, "-o", library, SOURCE);
    return Map.of("LD_PRELOAD", library.toString());
  }

  void fail() throws IOException {
    Files.createFile(folder.resolve("failing"));
  }

  void stopFailing() throws IOException {
    Files.delete(folder.resolve("failing"));
  }

  void skip() throws IOException {
    Files.createFile(folder.resolve("skipping"));
  }
}
