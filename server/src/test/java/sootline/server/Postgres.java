package sootline.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import sootline.rig.Ports;
import sootline.system.Program;

/** Debian's PostgreSQL on loopback, in a folder of its own. It refuses to run as root. */
final class Postgres implements AutoCloseable {
  private final int port = Ports.free();
  private final Path folder = Files.createTempDirectory("sootline-postgres-");
  private final Path programs;
  private int databases;

  Postgres() throws IOException, InterruptedException {
    try (Stream<Path> versions = Files.list(Path.of("/usr/lib/postgresql"))) {
      programs =
          versions
              .map(version -> version.resolve("bin"))
              .filter(bin -> Files.exists(bin.resolve("initdb")))
              .sorted()
              .findFirst()
              .orElseThrow();
    }
    if (isRoot()) {
      Program.must("chown", "postgres", folder);
    }
    run("initdb", "-D", folder, "-U", "sootline", "-A", "trust", "-E", "UTF8", "--no-sync");
    start();
  }

  void start() throws IOException, InterruptedException {
    run(
        "pg_ctl",
        "start",
        "-D",
        folder,
        "-l",
        folder.resolve("log"),
        "-o",
        "-h 127.0.0.1 -k '' -p " + port);
  }

  void crash() throws IOException, InterruptedException {
    run("pg_ctl", "stop", "-D", folder, "-m", "immediate");
  }

  /** Makes an empty database, and gives its address. */
  String create() throws IOException, InterruptedException {
    String name = "fleet" + ++databases;
    run("createdb", "-h", "127.0.0.1", "-p", port, "-U", "sootline", name);
    return "jdbc:postgresql://127.0.0.1:%d/%s?user=sootline".formatted(port, name);
  }

  private static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }

  private void run(String program, Object... words) throws IOException, InterruptedException {
    Stream<String> user =
        isRoot()
            ? Stream.of("setpriv", "--reuid=postgres", "--regid=postgres", "--clear-groups")
            : Stream.empty();
    Program.must(
        Stream.of(user, Stream.of("env", "-C", folder, programs.resolve(program)), Stream.of(words))
            .flatMap(part -> part)
            .toArray());
  }

  @Override
  public void close() throws IOException {
    try {
      crash();
      Program.must("rm", "-r", folder);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
