package sootline.provisioning;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sootline.input.BadInput;
import sootline.input.FileErrors;

/**
 * Bearer tokens for scripts: one file for each, holding its SHA-256. A token is 256 random bits, so
 * it needs no slow hash.
 */
public final class PanelTokens {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

  private final Path folder;

  public PanelTokens(Path dataDir) {
    this.folder = dataDir.resolve("panel-tokens");
  }

  /** Makes a token, which replaces any other of that name. Without a name it gets a random one. */
  public String create(Optional<String> name) {
    Path file = file(name.orElseGet(() -> "script-" + randomHex(4)));
    String token = "sootline_" + randomHex(32);
    Folders.create(folder);
    AtomicFile.writeSecret(file, Sha256.of(token) + "\n");
    return token;
  }

  public void revoke(String name) {
    try {
      if (!Files.deleteIfExists(file(name))) {
        throw new BadInput("no token is named " + name + "; --list shows the names");
      }
    } catch (IOException e) {
      throw FileErrors.explain(file(name), e);
    }
  }

  public List<String> names() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(NAME.asMatchPredicate())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw FileErrors.explain(folder, e);
    }
  }

  /** The name of a token, if it is one of this unit's. */
  public Optional<String> nameOf(String token) {
    byte[] hash = (Sha256.of(token) + "\n").getBytes(StandardCharsets.US_ASCII);
    return names().stream().filter(name -> holds(file(name), hash)).findFirst();
  }

  private static boolean holds(Path file, byte[] hash) {
    try {
      return MessageDigest.isEqual(hash, Files.readAllBytes(file));
    } catch (IOException revokedMeanwhile) {
      return false;
    }
  }

  private Path file(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInput(
          "a token's name takes up to 64 letters, digits, dots, hyphens or underscores");
    }
    return folder.resolve(name);
  }

  private static String randomHex(int length) {
    byte[] bytes = new byte[length];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
