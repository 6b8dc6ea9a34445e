package sootline.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the launcher tells Java on other systems, which stand-ins for three programs describe. */
class LauncherTest {
  @TempDir Path home;

  @Test
  void a64BitSystemGetsTheUnpackedNativeCode() throws Exception {
    assertThat(javaFlags("aarch64", 64, "run"))
        .contains("-Dpi4j.library.path=" + home.resolve("native/aarch64"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"armv7l", "aarch64"})
  void a32BitSystemLeavesEachLibraryToFindItsOwnUnderEitherKernel(String kernel) throws Exception {
    assertThat(javaFlags(kernel, 32, "run"))
        .contains("sootline.cli.Main run")
        .doesNotContain("library.path", "lib.path");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "demo", "doctor"})
  void nativeAccessIsAllowedSoThatNewerJavaDoesNotWarn(String command) throws Exception {
    assertThat(javaFlags("aarch64", 64, command)).contains("--enable-native-access=ALL-UNNAMED");
  }

  private String javaFlags(String kernel, int bits, String command) throws Exception {
    Files.createDirectories(home.resolve("native/aarch64"));
    program("java", "echo \"$@\"");
    program("uname", "echo " + kernel);
    program("getconf", "echo " + bits);
    Path launcher = Path.of(System.getProperty("sootline.root"), "image/src/main/bin/sootline");
    ProcessBuilder builder = new ProcessBuilder(launcher.toString(), command);
    builder.environment().put("SOOTLINE_HOME", home.toString());
    builder.environment().put("JAVA_HOME", home.toString());
    builder.environment().merge("PATH", home + "/bin", (old, own) -> own + ":" + old);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private void program(String name, String line) throws IOException {
    Path file = Files.createDirectories(home.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/sh\n" + line + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }
}
