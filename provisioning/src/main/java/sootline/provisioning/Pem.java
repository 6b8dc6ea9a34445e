package sootline.provisioning;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.input.BadInput;

/** One block of a PEM file, such as a certificate or a key. */
record Pem(String label, String base64) {
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \\1-----", Pattern.DOTALL);
  private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/]+={0,2}");

  static Pem of(String label, byte[] der) {
    return new Pem(label, Base64.getEncoder().encodeToString(der));
  }

  /** The blocks whose label ends as given. Text between blocks is skipped, as openssl does. */
  static List<Pem> find(String name, String text, String labelEnd) {
    List<Pem> blocks = new ArrayList<>();
    Matcher block = BLOCK.matcher(text);
    while (block.find()) {
      String label = block.group(1);
      if (!label.endsWith(labelEnd)) {
        continue;
      }
      if (label.startsWith("ENCRYPTED") || block.group(2).contains("Proc-Type:")) {
        throw new BadInput(
            name + ": the key has a passphrase; remove it with 'openssl pkey -in OLD -out NEW'");
      }
      String base64 = block.group(2).replaceAll("\\s", "");
      if (!BASE64.matcher(base64).matches() || base64.length() % 4 != 0) {
        throw new BadInput(name + ": its " + label + " block is damaged; copy the file again");
      }
      blocks.add(new Pem(label, base64));
    }
    return blocks;
  }

  /** The first block of a kind; {@code cure} ends the error when there is none. */
  static Pem first(String name, String text, String labelEnd, String cure) {
    return find(name, text, labelEnd).stream()
        .findFirst()
        .orElseThrow(() -> new BadInput(name + ": holds no PEM " + labelEnd + "; " + cure));
  }

  byte[] der() {
    return Base64.getDecoder().decode(base64);
  }

  String text() {
    String lines = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der());
    return "-----BEGIN " + label + "-----\n" + lines + "\n-----END " + label + "-----\n";
  }

  /** The label alone: the block may be a secret. */
  @Override
  public String toString() {
    return label;
  }
}
