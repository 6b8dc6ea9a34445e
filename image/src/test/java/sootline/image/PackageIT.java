package sootline.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.serial.PseudoTerminal;

/** The package, merely unpacked outside the checkout, with no temporary folder to write to. */
class PackageIT {
  @TempDir static Path folder;

  private static ProcessBuilder shell(String script) {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("DEB", System.getProperty("sootline.package"));
    builder.environment().put("SERVER_DEB", System.getProperty("sootline.server.package"));
    builder.environment().put("SOOTLINE_JAVA_OPTS", "-Djava.io.tmpdir=/proc -Djna.nounpack=true");
    builder.environment().merge("PATH", folder + "/a place/usr/bin", (old, own) -> own + ":" + old);
    return builder;
  }

  private static String run(String script) throws IOException, InterruptedException {
    Process process = shell(script).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @BeforeAll
  static void unpack() throws Exception {
    run("dpkg-deb --extract \"$DEB\" 'a place'");
  }

  @Test
  void holdsNativesForBothProcessorsAndNeitherBrokerNorMocks() throws Exception {
    assertThat(run("dpkg-deb --field \"$DEB\" Architecture")).isEqualTo("all\n");
    assertThat(run("dpkg-deb --contents \"$DEB\""))
        .contains("usr/bin/sootline", "sootline.service")
        .contains("native/aarch64/libsqlitejdbc.so", "native/x86_64/libsqlitejdbc.so")
        .contains("native/aarch64/libjSerialComm.so", "native/aarch64/libjnidispatch.so")
        .contains("native/aarch64/libpi4j-gpiod.so", "native/aarch64/libpi4j-linuxfs.so")
        .doesNotContain(
            "moquette",
            "netty",
            "postgres",
            "sootline-server",
            "mock",
            "junit",
            " ./etc/",
            " ./var/");
  }

  @Test
  void analyzesTheExampleAndRunsTheDemoWithNoBroker() throws Exception {
    assertThat(
            run(
                "cd 'a place'/usr/share/doc/sootline/examples; sootline analyze trace.csv --sheet sheet.toml"))
        .contains("PASS");
    assertThat(run("sootline demo --speed 5000 --once --port 0 --data demo"))
        .contains("Broker: none", "Result: PASS", "The result is stored");
  }

  /** With -Xshare:on, Java refuses to start on an archive that does not fit. */
  @Test
  void aChangeOfJavaRemakesTheClassArchive() throws Exception {
    String output =
        run(
            """
            dpkg-deb --control "$DEB" control
            grep -x 'interest-noawait /usr/lib/jvm' control/triggers
            export DPKG_ROOT="$PWD/installed"
            dpkg-deb --extract "$DEB" installed
            home=$DPKG_ROOT/usr/share/sootline
            echo 'of an older Java' >"$home/analyze.jsa"
            JAVA_HOME=/nowhere control/postinst triggered /usr/lib/jvm
            JAVA_HOME= SOOTLINE_JAVA_OPTS='-Xshare:on -Xlog:class+load' \\
              installed/usr/bin/sootline analyze "$home/examples/trace.csv" --sheet "$home/examples/sheet.toml" |
              grep -e PASS -e 'sootline.cli.AnalyzeCommand '
            """);
    assertThat(output).contains("PASS", "sootline.cli.AnalyzeCommand source: shared objects file");
  }

  @Test
  void aRehearsalThatFailsLeavesNoArchive() throws Exception {
    assertThat(
            run(
                """
                mkdir failed && touch failed/analyze.jsa
                printf '#!/bin/sh\\necho short >analyze.jsa.new; exit 70' >crash && chmod +x crash
                'a place'/usr/share/sootline/archive-classes "$PWD/crash" failed /nowhere
                """))
        .contains("no class-data archive");
    assertThat(folder.resolve("failed")).isEmptyDirectory();
  }

  @Test
  void theServerIsAPackageOfItsOwn() throws Exception {
    assertThat(run("sootline server token --data fleet || echo \"exit $?\""))
        .contains("install the package sootline-server", "exit 2");
    assertThat(
            run(
                """
                dpkg-deb --extract "$DEB" both
                dpkg-deb --extract "$SERVER_DEB" both
                test -f both/usr/lib/systemd/system/sootline-server.service
                both/usr/bin/sootline server token --data fleet
                """))
        .matches("sootline_\\p{XDigit}{64}\n");
  }

  @Test
  void runsOnASerialPort() throws Exception {
    Path log = folder.resolve("run.log");
    try (PseudoTerminal meter = PseudoTerminal.open()) {
      run(
          "sootline provision --config unit.toml --id a --data-dir data --listen 127.0.0.1:0 --driver serial-text --fields opacity --port "
              + meter.path());
      Process unit =
          shell("exec sootline run --config unit.toml").redirectOutput(log.toFile()).start();
      try {
        await()
            .atMost(Duration.ofSeconds(90))
            .ignoreExceptions()
            .untilAsserted(
                () -> {
                  assertThat(log).content().contains("its panel is at");
                  meter.write("12.5\n".getBytes(StandardCharsets.US_ASCII));
                  String page =
                      Files.readString(log).replaceFirst("(?s).*panel is at (\\S+).*", "$1");
                  try (InputStream status = URI.create(page + "api/status").toURL().openStream()) {
                    assertThat(status)
                        .asString(StandardCharsets.UTF_8)
                        .contains("\"value\":12.5,\"quality\":\"ok\"", "\"writable\":true");
                  }
                });
      } finally {
        unit.destroyForcibly().waitFor();
      }
    }
  }
}
