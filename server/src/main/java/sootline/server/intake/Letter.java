package sootline.server.intake;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.provisioning.MqttSettings;
import sootline.server.data.Counters;
import sootline.store.record.Piece;
import sootline.uplink.link.Topics;

/** A unit's message, read as far as that is safe before it is trusted. */
sealed interface Letter {
  /** No record that a unit sends whole is longer. */
  int MOST_BYTES = 2 << 20;

  int LONGEST_STATUS = 32 << 10;

  /** One that is only counted. */
  record Junk(Counters.Fate fate) implements Letter {}

  record Status(String device, ObjectNode json, boolean retained) implements Letter {}

  record Part(String device, Piece piece) implements Letter {}

  /**
   * A line that claims to be a record.
   *
   * @param trust the state of the unit's keys under which {@code signed} was found
   */
  record Line(String device, String text, long trust, boolean signed) implements Letter {}

  /**
   * Sorts a message by its topic, and checks a record's signature if its unit's keys are at hand.
   */
  static Letter of(String topic, byte[] payload, boolean retained, KeyRing keys) {
    Optional<String> device = Topics.owning(topic).map(Topics::device);
    String word = Topics.lastWord(topic);
    int mostBytes =
        switch (word) {
          case Topics.STATUS -> LONGEST_STATUS;
          case Topics.PIECE -> MqttSettings.LARGEST_MESSAGE;
          default -> MOST_BYTES;
        };
    if (payload.length > mostBytes) {
      return new Junk(Counters.Fate.OVERSIZED);
    }
    try {
      Optional<String> text = text(payload).filter(unused -> device.isPresent());
      Optional<Letter> letter =
          switch (word) {
            case Topics.STATUS ->
                text.map(json -> Json.parse(word, json))
                    .filter(json -> json.path("state").asText().matches("online|offline"))
                    .map(json -> new Status(device.orElseThrow(), json, retained));
            case Topics.PIECE ->
                text.flatMap(json -> Piece.in(Json.parse(word, json)))
                    .map(piece -> new Part(device.orElseThrow(), piece));
            default -> text.map(line -> keys.check(device.orElseThrow(), line.strip()));
          };
      return letter.orElse(new Junk(Counters.Fate.MALFORMED));
    } catch (BadInput notJson) {
      return new Junk(Counters.Fate.MALFORMED);
    }
  }

  /** Nothing for bytes that are not UTF-8, as their text would not give them back. */
  static Optional<String> text(byte[] bytes) {
    try {
      return Optional.of(
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
