package sootline.provisioning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import sootline.input.BadInput;
import sootline.input.SmallFile;

/** The panel's password, kept in the data folder as a salted PBKDF2 hash and read at each use. */
public final class PanelPassword {

  private static final int MIN_LENGTH = 8;
  private static final int MAX_LENGTH = 256;

  /** OWASP's figure for PBKDF2 with HMAC-SHA-512. */
  private static final int ITERATIONS = 210_000;

  private static final Pattern STORED =
      Pattern.compile("pbkdf2-sha512:([1-9]\\d{0,7}):(\\p{XDigit}{32}):(\\p{XDigit}{128})");
  private static final HexFormat HEX = HexFormat.of();

  private final Path dataDir;
  private final Path file;

  public PanelPassword(Path dataDir) {
    this.dataDir = dataDir;
    this.file = dataDir.resolve("panel-password");
  }

  /** Refuses a password that is too short, or that a login form could not send. */
  public static void checkUsable(String password) {
    int length = password.codePointCount(0, password.length());
    if (length < MIN_LENGTH || length > MAX_LENGTH || password.isBlank()) {
      throw new BadInput(
          "the panel password must have "
              + MIN_LENGTH
              + " to "
              + MAX_LENGTH
              + " characters; choose another");
    }
    if (password.chars().anyMatch(Character::isISOControl)) {
      throw new BadInput("the panel password holds a control character; give one line of text");
    }
  }

  public void set(String password) {
    checkUsable(password);
    byte[] salt = new byte[16];
    new SecureRandom().nextBytes(salt);
    String hash = HEX.formatHex(hash(password, salt, ITERATIONS));
    Folders.create(dataDir);
    AtomicFile.writeSecret(
        file, "pbkdf2-sha512:" + ITERATIONS + ":" + HEX.formatHex(salt) + ":" + hash + "\n");
  }

  /** The salt, which is new with each password; empty while none is set or its file is damaged. */
  public Optional<String> version() {
    return stored().map(parts -> parts.group(2));
  }

  public boolean matches(String attempt) {
    return stored()
        .filter(
            parts ->
                MessageDigest.isEqual(
                    HEX.parseHex(parts.group(3)),
                    hash(attempt, HEX.parseHex(parts.group(2)), Integer.parseInt(parts.group(1)))))
        .isPresent();
  }

  private Optional<Matcher> stored() {
    return Optional.of(file)
        .filter(Files::exists)
        .map(present -> STORED.matcher(SmallFile.text(present).strip()))
        .filter(Matcher::matches);
  }

  private static byte[] hash(String password, byte[] salt, int iterations) {
    // A phone and a terminal may spell the same accented letter with different code points.
    char[] letters = Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
    try {
      return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
          .generateSecret(new PBEKeySpec(letters, salt, iterations, 512))
          .getEncoded();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime has no PBKDF2", e);
    }
  }
}
