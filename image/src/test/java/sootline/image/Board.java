package sootline.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.List;

/**
 * A folder that stands for the image's root, for the scripts that act for the service. The programs
 * that would change a machine are stand-ins: each notes its call, and prints what it was told to.
 */
final class Board {
  static final String PRIVATE = "run/sootline-host/private/";
  static final String REQUESTS = "run/sootline-host/requests/";
  private static final Path SCRIPTS =
      Path.of(System.getProperty("sootline.root"), "image/src/main/root/usr/libexec/sootline");

  private final Path root;

  Board(Path root) throws IOException {
    this.root = root;
    Files.createDirectories(file(PRIVATE));
    Files.createDirectories(file(REQUESTS));
    write("proc/sys/kernel/hostname", "cell-3\n");
    write("etc/sootline/sootline.toml", "");
    write("etc/sootline/own-wifi-password", "made-at-boot\n");
    write("calls", "");
    setUptime(100);
    for (String name :
        List.of("systemctl", "networkctl", "timedatectl", "date", "ip", "iw", "wpa_cli")) {
      program(
          name,
          """
          echo "${0##*/} $*" >>"$SOOTLINE_ROOT/calls"
          for last; do :; done
          says=$SOOTLINE_ROOT/says/${0##*/}-$last
          [ ! -f "$says" ] || cat "$says"
          """);
    }
  }

  static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(UTF_8));
  }

  Path file(String name) {
    return root.resolve(name);
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), text);
  }

  void program(String name, String script) throws IOException {
    write("bin/" + name, "#!/bin/sh\n" + script);
    Files.setPosixFilePermissions(
        file("bin/" + name), PosixFilePermissions.fromString("rwx------"));
  }

  /** What a stand-in prints when its call ends in that word. */
  void says(String program, String lastWord, String text) throws IOException {
    write("says/" + program + "-" + lastWord, text + "\n");
  }

  void setUptime(long seconds) throws IOException {
    write("proc/uptime", seconds + ".08 1.00\n");
  }

  /** The calls since it was last asked. */
  List<String> calls() throws IOException {
    List<String> calls = Files.readAllLines(file("calls"));
    write("calls", "");
    return calls;
  }

  Process start(String script) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(SCRIPTS.resolve(script).toString());
    builder.environment().put("SOOTLINE_ROOT", root.toString());
    builder.environment().merge("PATH", root + "/bin", (old, own) -> own + ":" + old);
    return builder.redirectErrorStream(true).start();
  }

  /** Runs a script that must succeed, and returns its output. */
  String run(String script) throws IOException, InterruptedException {
    Process process = start(script);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  String askForNetwork(String... lines) throws IOException, InterruptedException {
    write(REQUESTS + "network", String.join("\n", lines) + "\n");
    return run("apply-network");
  }
}
