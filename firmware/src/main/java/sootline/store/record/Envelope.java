package sootline.store.record;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.input.Table;
import sootline.json.Json;
import sootline.provisioning.Sha256;

/**
 * Seals a record as one line of JSON. The hash and the signature cover the same bytes: the line up
 * to its last {@code ,"hash":"}, which is all of it but those two members.
 */
public final class Envelope {
  private static final String SEAL = ",\"hash\":\"";

  private static final String END = "\"}";
  private static final Pattern PLACE = Pattern.compile("\"stream\":\"([^\"]*)\",\"seq\":(\\d+)");

  private final String device;
  private final boolean simulated;
  private final UnaryOperator<byte[]> signer;

  /** A sealed record. */
  public record Sealed(Head head, String line) {}

  public Envelope(String device, boolean simulated, UnaryOperator<byte[]> signer) {
    this.device = device;
    this.simulated = simulated;
    this.signer = signer;
  }

  /** The same unit, once its sources are, or are no longer, simulated. */
  public Envelope asSimulated(boolean any) {
    return new Envelope(device, any, signer);
  }

  public Sealed seal(Head previous, RecordType type, Stamp stamp, String dataJson) {
    ObjectNode members =
        Json.object()
            .put("device", device)
            .put("stream", previous.stream())
            .put("seq", previous.seq() + 1)
            .put("time", stamp.text())
            .put("clock_synchronised", stamp.synchronised())
            .put("clock_source", Table.word(stamp.source()))
            .put("type", type.word());
    if (simulated) {
      members.put("simulated", true);
    }
    String start = Json.write(members);
    String covered =
        start.substring(0, start.length() - 1)
            + (",\"data\":" + dataJson + ",\"prev\":\"" + previous.hash() + '"');
    String hash = Sha256.of(covered);
    String signature =
        Base64.getEncoder().encodeToString(signer.apply(covered.getBytes(StandardCharsets.UTF_8)));
    Head head = new Head(previous.position() + 1, previous.stream(), previous.seq() + 1, hash);
    return new Sealed(head, sealed(covered, hash, signature));
  }

  /** What {@link #seal} gave as the head, read from the ends of an intact line. */
  public static Head headOf(long position, String line) {
    Matcher place = PLACE.matcher(line);
    if (!place.find()) {
      throw new IllegalArgumentException("a record names no stream and seq");
    }
    int hash = line.lastIndexOf(SEAL) + SEAL.length();
    return new Head(
        position,
        place.group(1),
        Long.parseLong(place.group(2)),
        line.substring(hash, hash + Head.NO_HASH.length()));
  }

  /** The whole line of a record. */
  public static String sealed(String covered, String hash, String signature) {
    return covered + SEAL + hash + "\",\"sig\":\"" + signature + END;
  }

  /** The text that a line's hash and signature cover. */
  public static Optional<String> covered(String line) {
    int seal = line.lastIndexOf(SEAL);
    return seal < 0 ? Optional.empty() : Optional.of(line.substring(0, seal));
  }

  /** The signature of a line that has its hash, and nothing after the two. */
  public static Optional<String> signature(String line) {
    return covered(line)
        .flatMap(
            text -> {
              String bare = sealed(text, Sha256.of(text), "");
              int from = bare.length() - END.length();
              return line.length() >= bare.length()
                      && line.regionMatches(0, bare, 0, from)
                      && line.endsWith(END)
                  ? Optional.of(line.substring(from, line.length() - END.length()))
                  : Optional.empty();
            });
  }

  /** Whether a line still has the hash that it was sealed with. */
  public static boolean intact(String line) {
    return covered(line)
        .map(text -> line.startsWith(Sha256.of(text), text.length() + SEAL.length()))
        .orElse(false);
  }
}
