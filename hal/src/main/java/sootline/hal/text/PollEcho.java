package sootline.hal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import sootline.hal.serial.Link;
import sootline.hal.source.Feed;

/**
 * Takes the echo of a poll out of the lines that follow it. A poll with a line end comes back as a
 * line of its own, and one without comes back as the start of the reply.
 */
final class PollEcho {
  private static final byte[] NOTHING = {};

  /** An echo may be read only after later polls were sent. */
  private static final int MOST_POLLS_DUE = 8;

  private final List<byte[]> pollLines = new ArrayList<>();
  private final byte[] tail;
  private final LineFormat format;
  private final Feed feed;
  private final boolean told;
  private final List<byte[]> expected = new ArrayList<>();
  private Echoes echoes;
  private int tailsDue;
  private byte[] taken = NOTHING;
  private boolean takenTwice;
  private boolean seenOnce;
  private boolean seenTwice;

  /** Whether the line echoes. */
  enum Echoes {
    YES,
    NO,
    UNKNOWN
  }

  PollEcho(byte[] poll, Framer framer, Echoes setting, LineFormat format, Feed feed) {
    framer.restart(true);
    for (byte next : poll) {
      byte[] line = framer.take(next);
      if (line.length > 0) {
        pollLines.add(line);
      }
    }
    tail = framer.unended();
    echoes = setting;
    told = setting != Echoes.UNKNOWN;
    this.format = format;
    this.feed = feed;
  }

  void polled() {
    if (!told || echoes == Echoes.YES) {
      expected.addAll(expected.size() < MOST_POLLS_DUE * pollLines.size() ? pollLines : List.of());
      tailsDue = tail.length == 0 ? 0 : Math.min(MOST_POLLS_DUE, tailsDue + 1);
    }
    taken = NOTHING;
    takenTwice = false;
  }

  /** The line without the echo: empty if it was nothing else, or if that cannot be told. */
  byte[] strip(byte[] line) {
    byte[] bare = afterTurnRound(line, 0);
    for (int i = 0; i < expected.size(); i++) {
      if (Arrays.equals(line, expected.get(i)) || Arrays.equals(bare, expected.get(i))) {
        taken = expected.remove(i);
        return NOTHING;
      }
    }
    if (heard() && pollLines.stream().anyMatch(sent -> Arrays.equals(bare, sent))) {
      // An adapter and the meter behind it may both echo.
      takenTwice = true;
      return NOTHING;
    }
    byte[] rest = heard() ? bare : line;
    if (tailsDue > 0 && begins(line)) {
      return withoutTail(line);
    }
    if (format.numbers(rest).isPresent()) {
      learn(taken.length > 0 ? Echoes.YES : Echoes.NO);
      seenOnce |= heard() && !takenTwice;
      seenTwice |= takenTwice;
    }
    return rest;
  }

  /** Takes away an echo that stands alone before a pause, where it would pass for half a line. */
  void paused(Framer framer) {
    byte[] unended = framer.unended();
    boolean isTail = tailsDue > 0 && begins(unended);
    if ((isTail || taken.length > 0)
        && afterTurnRound(unended, isTail ? tail.length : 0).length == 0) {
      framer.restart(true);
      tailsDue -= isTail ? 1 : 0;
      taken = isTail ? tail : taken;
    }
  }

  boolean heard() {
    return taken.length > 0;
  }

  /** When nothing came but one echo more than this line gives, the reply equalled the poll. */
  Optional<byte[]> replyAfterAll() {
    boolean spare = takenTwice ? seenOnce && !seenTwice : echoes == Echoes.NO;
    return heard() && spare && tail.length == 0 ? Optional.of(taken) : Optional.empty();
  }

  private byte[] withoutTail(byte[] line) {
    tailsDue--;
    byte[] rest = afterTurnRound(line, tail.length);
    Optional<double[]> asItCame = format.numbers(line);
    Optional<double[]> stripped = rest.length == 0 ? Optional.empty() : format.numbers(rest);
    if (rest.length == 0 && (asItCame.isEmpty() || echoes != Echoes.NO)) {
      taken = tail;
      return NOTHING;
    }
    if (stripped.isEmpty()) {
      return line;
    }
    if (asItCame.isEmpty() || Arrays.equals(asItCame.get(), stripped.get())) {
      return rest;
    }
    if (echoes == Echoes.UNKNOWN) {
      feed.drop(
          "each line begins with the poll, which may be its echo; set echo = true if the adapter"
              + " echoes, and else echo = false");
      return NOTHING;
    }
    return echoes == Echoes.YES ? rest : line;
  }

  private boolean begins(byte[] line) {
    return line.length >= tail.length && Arrays.equals(line, 0, tail.length, tail, 0, tail.length);
  }

  private void learn(Echoes seen) {
    echoes = told || echoes == Echoes.YES ? echoes : seen;
  }

  private static byte[] afterTurnRound(byte[] line, int from) {
    boolean stray = from < line.length && Link.isTurnRound(line[from]);
    return Arrays.copyOfRange(line, stray ? from + 1 : from, line.length);
  }
}
