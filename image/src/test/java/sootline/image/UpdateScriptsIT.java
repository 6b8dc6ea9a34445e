package sootline.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Root's side of an update. RAUC itself reads the bundles, and libubootenv the boot state; only the
 * writing of a slot and systemd are stand-ins.
 */
class UpdateScriptsIT {
  private static final String ID = "00112233aabbccdd";
  private static final Path MAIN = Path.of(System.getProperty("sootline.root"), "image/src/main");
  private static final String BOARD = "sootline-raspberry-pi-arm64";

  @TempDir static Path bundles;
  @TempDir Path root;
  private Board board;

  @BeforeAll
  static void makeBundles() throws Exception {
    shell(
        bundles,
        """
        for who in owner stranger; do
          openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=$who -keyout $who.key -out $who.pem
        done
        mkdir -p files/etc/rauc; head -c 50000 /dev/urandom >files/filling
        bundle() {
          echo $2 >files/etc/sootline-release; echo compatible=$3 >files/etc/rauc/system.conf
          rm -f system; mke2fs -q -t ext2 -d files system 1M
          %s/make-bundle system $4.pem $4.key $1.raucb
        }
        bundle good 1.10+1 %2$s owner; bundle older 1.2+9 %2$s owner
        bundle foreign 2 %2$s stranger; bundle other 2 toaster owner
        head -c 30000 good.raucb >cut.raucb
        """
            .formatted(MAIN, BOARD));
  }

  private static String shell(Path folder, String script) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("sh", "-ec", "PATH=$PATH:/usr/sbin\n" + script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.strip();
  }

  private String layout(String command) throws IOException, InterruptedException {
    return shell(root, "bash -c '. %s/layout; %s'".formatted(MAIN, command));
  }

  @BeforeEach
  void bootSlotA() throws Exception {
    board = new Board(root);
    board.write("etc/sootline/update-cert.pem", Files.readString(bundles.resolve("owner.pem")));
    board.write(
        "etc/rauc/system.conf", Files.readString(MAIN.resolve("root/etc/rauc/system.conf")));
    board.write("fw_env.config", root + layout("fill_in " + MAIN + "/root/etc/fw_env.config"));
    shell(
        root,
        """
        mkdir -p dev data/update/inbox
        printf 'BOOT_GOOD=A\\nBOOT_ORDER=A B\\n' | mkenvimage -s 512 -p 0 -o state -
        for mib in %s; do dd if=state of=dev/sootline-card bs=1M seek=$mib conv=notrunc; done
        """
            .formatted(layout("echo $FIRST_MIB $SECOND_MIB")));
    for (String tool : List.of("fw_printenv", "fw_setenv")) {
      board.program(tool, "exec /usr/bin/" + tool + " -c \"$SOOTLINE_ROOT/fw_env.config\" \"$@\"");
    }
    board.program(
        "rauc",
        """
        [ "$1" != info ] || cp "$SOOTLINE_ROOT/run/sootline-host/update.json" "$SOOTLINE_ROOT/told-meanwhile"
        [ "$1" != info ] || exec /usr/bin/rauc --keyring "$SOOTLINE_ROOT/etc/sootline/update-cert.pem" "$@"
        echo "rauc $1" >>"$SOOTLINE_ROOT/calls"
        [ ! -f "$SOOTLINE_ROOT/rauc-does" ] || . "$SOOTLINE_ROOT/rauc-does"
        """);
    boot("1.9+1", "rauc.slot=A");
  }

  private void boot(String release, String kernelWords) throws Exception {
    board.write("etc/sootline-release", release + "\n");
    board.write("proc/cmdline", "ro " + kernelWords + "\n");
    board.run("find-slot");
  }

  private void ask(String bundle, String word) throws Exception {
    Files.copy(bundles.resolve(bundle + ".raucb"), board.file("data/update/inbox/bundle.raucb"));
    board.write(Board.REQUESTS + "update", ID + " " + word + "\n");
    board.run("install-update");
  }

  private String told() throws IOException {
    return Files.readString(board.file("run/sootline-host/update.json"));
  }

  private String goodSlot() throws Exception {
    return shell(root, "fw_printenv -c fw_env.config -n BOOT_GOOD");
  }

  @ParameterizedTest
  @CsvSource({
    "foreign, not signed with the key",
    "cut, cut off",
    "other, another kind of board (toaster)",
    "older, older than the running 1.9+1"
  })
  void aBundleIsRefusedWithItsCause(String bundle, String cause) throws Exception {
    ask(bundle, "newer");
    assertThat(board.file("told-meanwhile")).content().contains(ID, "\"checking\"");
    assertThat(told()).contains(ID, "\"refused\"", cause);
    assertThat(board.calls()).isEmpty();
    assertThat(board.file("data/update/bundle.raucb")).doesNotExist();
  }

  @Test
  void anOlderOneIsInstalledOnTheUsersWordButNoneWithoutACertificate() throws Exception {
    Path certificate = board.file("etc/sootline/update-cert.pem");
    Files.move(certificate, board.file("aside"));
    ask("older", "any");
    assertThat(told()).contains("trusts no certificate");
    Files.move(board.file("aside"), certificate);
    ask("older", "any");
    assertThat(board.calls()).containsExactly("rauc install", "systemctl --no-block reboot");
  }

  @Test
  void aSystemThatProvesItselfIsConfirmedInBothCopiesOfTheBootState() throws Exception {
    ask("good", "newer");
    boot("1.10+1", "rauc.slot=B sootline.trial");
    ask("good", "newer");
    assertThat(told()).contains("\"trial\"");
    assertThat(goodSlot()).isEqualTo("A");
    assertThat(board.calls()).containsOnlyOnce("rauc install");

    board.write(Board.REQUESTS + "proof", "works\n");
    board.run("await-proof");
    assertThat(told()).contains("\"confirmed\", \"from\": \"1.9+1\", \"to\": \"1.10+1\"");
    shell(root, "echo torn | dd of=dev/sootline-card bs=1M seek=252 conv=notrunc");
    boot("1.10+1", "rauc.slot=B");
    assertThat(goodSlot()).isEqualTo("B");
    shell(
        root,
        "for mib in 252 256; do echo torn | dd of=dev/sootline-card bs=1M seek=$mib conv=notrunc; done");
    boot("1.10+1", "rauc.slot=B");
    assertThat(goodSlot()).isEqualTo("B");
  }

  @ParameterizedTest
  @CsvSource({"2, 100, kept failing", "0, 900, in 15 minutes"})
  void oneThatDoesNotIsLeft(int restarts, int uptimeS, String cause) throws Exception {
    ask("good", "newer");
    boot("1.10+1", "rauc.slot=B sootline.trial");
    board.says("systemctl", "sootline.service", Integer.toString(restarts));
    board.setUptime(uptimeS);
    assertThat(board.start("await-proof").waitFor()).isEqualTo(1);

    boot("1.9+1", "rauc.slot=A");
    assertThat(told()).contains("\"rolled-back\"", cause);
    assertThat(goodSlot()).isEqualTo("A");
  }

  @Test
  void oneWhoseConfirmationCannotBeWrittenIsLeftWithThatCause() throws Exception {
    ask("good", "newer");
    boot("1.10+1", "rauc.slot=B sootline.trial");
    board.write(Board.REQUESTS + "proof", "works\n");
    board.program("fw_setenv", "exit 1");
    assertThat(board.start("await-proof").waitFor()).isEqualTo(1);

    board.program("fw_setenv", "exit 0");
    boot("1.9+1", "rauc.slot=A");
    assertThat(told()).contains("\"rolled-back\"", "could not write that to the card");
  }

  @ParameterizedTest
  @CsvSource({"false, did not start", "true, 'started, but crashed'"})
  void aRollbackWithNoWordFromTheNewSystemSaysHowFarItCame(boolean started, String cause)
      throws Exception {
    ask("good", "newer");
    if (started) {
      boot("1.10+1", "rauc.slot=B sootline.trial");
    }
    boot("1.9+1", "rauc.slot=A");
    assertThat(told()).contains("\"rolled-back\"", cause);
  }

  @ParameterizedTest
  @CsvSource({"A, rolled-back", "B, confirmed"})
  void afterAPowerCutTheSlotThatRunsTellsTheOutcomeThoughBothHaveOneRelease(
      String slot, String outcome) throws Exception {
    boot("1.10+1", "rauc.slot=A");
    ask("good", "newer");
    boot("1.10+1", "rauc.slot=B sootline.trial");
    boot("1.10+1", "rauc.slot=" + slot);
    assertThat(told()).contains("\"" + outcome + "\"");
    assertThat(goodSlot()).isEqualTo(slot);
  }

  @ParameterizedTest
  @CsvSource({"true, B, 1.2", "false, A, 1.9+1"})
  void theSlotThatStandsInForAnUnreadableOneMustProveItself(
      boolean works, String good, String release) throws Exception {
    boot("1.2", "rauc.slot=B sootline.trial");
    assertThat(goodSlot()).isEqualTo("A");
    if (works) {
      board.write(Board.REQUESTS + "proof", "works\n");
      board.run("await-proof");
    }
    boot(release, "rauc.slot=" + good);
    assertThat(told())
        .containsPattern("\"id\": \"\\w{16}\"")
        .contains("\"fell-back\"", "\"to\": \"" + release);
    assertThat(goodSlot()).isEqualTo(good);
  }

  @Test
  void anInstallThatFailsOrLosesItsPowerSaysSo() throws Exception {
    board.write(
        "rauc-does",
        "echo ' 40% Copying'; cp \"$SOOTLINE_ROOT/data/update/last\" \"$SOOTLINE_ROOT\"; echo 'LastError: \"Input/output error\"'; exit 1");
    ask("good", "newer");
    assertThat(told()).contains("\"failed\"", "LastError: Input/output error;");
    assertThat(board.calls()).containsExactly("rauc install");

    Files.copy(
        board.file("last"), board.file("data/update/last"), StandardCopyOption.REPLACE_EXISTING);
    boot("1.9+1", "rauc.slot=A");
    assertThat(told()).contains("\"failed\"", "the power failed");
  }

  @Test
  void theDataOfAnOldCardMovesWholeIntoTheNewLayout() throws Exception {
    String moved =
        shell(
            root,
            """
        mkdir -p old/sootline; echo 'the records' >old/sootline/sootline.db
        truncate -s 40M old.img
        printf 'label: dos\\n1MiB,1MiB,c\\n2MiB,1MiB,83\\n3MiB,,83\\n' | sfdisk -q old.img
        mke2fs -q -t ext4 -L sootline-data -d old -E offset=3145728 old.img 37M
        bash -c '. %1$s/layout; truncate -s $((DATA_AT_MIB + 1))M new.img; write_table new.img'
        %1$s/../../move-card old.img new.img moved.img >/dev/null
        debugfs -R 'cat /sootline/sootline.db' "moved.img?offset=$(($(partx -g -o START --nr 4 - moved.img) * 512))" 2>/dev/null
        """
                .formatted(MAIN));
    assertThat(moved).isEqualTo("the records");
  }
}
