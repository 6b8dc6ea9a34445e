package sootline.store.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import sootline.json.Json;

/**
 * A part of a record's line that is too long for one message. It is not signed: only the whole line
 * proves anything.
 *
 * @param hash the record's
 * @param number from 1 to {@code count}
 */
public record Piece(
    String hash, int number, int count, @SuppressWarnings("ArrayRecordComponent") byte[] bytes) {
  /** No record is longer. */
  public static final int LONGEST_LINE = 8 << 20;

  /** More than the members around the bytes can take. */
  private static final int HEADING_BYTES = 400;

  private static final int MOST_PIECES = 10_000;
  private static final String OF = "piece_of";

  /** The messages that carry a record, none of them over {@code mostBytes}. */
  public static List<String> cut(String line, int mostBytes) {
    JsonNode record = Json.parse("record", line);
    byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
    int size = (mostBytes - HEADING_BYTES) / 4 * 3;
    int count = (bytes.length + size - 1) / size;
    List<String> messages = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ObjectNode message = Json.object().set("device", record.get("device"));
      ObjectNode of = message.putObject(OF);
      List.of("stream", "seq", "type", "hash").forEach(key -> of.set(key, record.get(key)));
      byte[] part = Arrays.copyOfRange(bytes, i * size, Math.min(bytes.length, (i + 1) * size));
      message.put("number", i + 1).put("count", count);
      messages.add(Json.write(message.put("bytes", Base64.getEncoder().encodeToString(part))));
    }
    return messages;
  }

  /** The piece that a message holds, if it is a well-formed one. */
  public static Optional<Piece> in(JsonNode message) {
    String hash = message.path(OF).path("hash").asText();
    int number = message.path("number").asInt();
    int count = message.path("count").asInt();
    if (number < 1 || number > count || count > MOST_PIECES || !hash.matches("[0-9a-f]{64}")) {
      return Optional.empty();
    }
    try {
      byte[] bytes = Base64.getDecoder().decode(message.path("bytes").asText());
      return Optional.of(new Piece(hash, number, count, bytes))
          .filter(piece -> (long) bytes.length * (count - 1) <= LONGEST_LINE);
    } catch (IllegalArgumentException notBase64) {
      return Optional.empty();
    }
  }

  /** Shared by the pieces that fit together: a record may be cut again, into other sizes. */
  public String set() {
    return hash + "/" + count;
  }

  /** The line, from the bytes of all its pieces in order. */
  public static byte[] join(Collection<byte[]> parts) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    parts.forEach(line::writeBytes);
    return line.toByteArray();
  }
}
