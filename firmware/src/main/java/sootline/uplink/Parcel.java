package sootline.uplink;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import sootline.store.Outbox;
import sootline.store.record.Piece;
import sootline.uplink.link.Topics;

/**
 * One message of a record: the whole of it, or a piece.
 *
 * @param word its topic's last
 * @param completes whether its acknowledgement moves the queue on: not so for a piece before the
 *     last, or for a record that is sent out of turn
 */
record Parcel(Outbox.Entry entry, String word, String payload, int bytes, boolean completes) {

  /** The messages of a record, none of them over {@code mostBytes}. */
  static List<Parcel> of(Outbox.Entry entry, int mostBytes, boolean inTurn) {
    int bytes = size(entry.payload());
    if (bytes <= mostBytes) {
      return List.of(new Parcel(entry, entry.type(), entry.payload(), bytes, inTurn));
    }
    List<String> pieces = Piece.cut(entry.payload(), mostBytes);
    return IntStream.range(0, pieces.size())
        .mapToObj(
            i ->
                new Parcel(
                    entry,
                    Topics.PIECE,
                    pieces.get(i),
                    size(pieces.get(i)),
                    inTurn && i == pieces.size() - 1))
        .toList();
  }

  private static int size(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }

  /** For a message to a person. */
  String name() {
    return "%srecord seq %d (%s, %d bytes)"
        .formatted(
            word.equals(Topics.PIECE) ? "a piece of " : "", entry.seq(), entry.type(), bytes);
  }
}
