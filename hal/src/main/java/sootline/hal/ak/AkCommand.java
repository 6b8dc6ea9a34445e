package sootline.hal.ak;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import sootline.hal.serial.Exchange;
import sootline.input.Table;

/** A command such as {@code AKON K0}, and the frame that answers it. */
record AkCommand(String text) implements Exchange.Framing {
  static final byte STX = 2;
  static final byte ETX = 3;
  static final String UNKNOWN = "????";

  /** STX, an ignored byte, four letters, a space and the status digit. */
  private static final int HEAD = 8;

  private static final Map<String, String> REFUSALS =
      Map.of(
          "OF", "it is offline; switch it to remote, or put \"SREM\" in setup",
          "BS", "it is busy; wait, or end its running function",
          "SE", "a syntax error; check the command against its manual",
          "DF", "wrong data; check the command against its manual",
          "NA", "that channel is not available; check the number after K");

  /**
   * A sound reply.
   *
   * @param faultState 0 while the instrument has no fault; any other digit only counts changes
   * @param refusal why the command was not carried out, with the cure
   */
  record Answer(int faultState, List<String> words, Optional<String> refusal) {}

  /** Reads four letters, with {@code K0} added unless a channel follows them. */
  static AkCommand of(Table settings, String key, String typed) {
    String text = typed.strip();
    if (!text.matches("[A-Za-z]{4}( K[ -~]{1,200})?")) {
      throw settings.error(
          key, "has \"" + typed + "\"; give four letters, such as \"AKON\" or \"AKON K1\"");
    }
    String letters = text.substring(0, 4).toUpperCase(Locale.ROOT);
    return new AkCommand(letters + (text.length() == 4 ? " K0" : text.substring(4)));
  }

  static byte[] frame(String content) {
    return ((char) STX + " " + content + (char) ETX).getBytes(StandardCharsets.ISO_8859_1);
  }

  byte[] request() {
    return frame(text);
  }

  @Override
  public int length(byte[] bytes, int at, int end) {
    if (bytes[at] != STX) {
      return NONE;
    }
    for (int i = at + 2; i < end && bytes[i] != STX; i++) {
      if (bytes[i] == ETX) {
        return answers(bytes, at, i) ? i + 1 - at : BROKEN;
      }
    }
    return NONE;
  }

  Answer answer(byte[] frame) {
    String content = content(frame, 0, frame.length - 1);
    if (content.startsWith(UNKNOWN)) {
      return new Answer(0, List.of(), refusal("it does not know the command; see its manual"));
    }
    String data = content.substring(HEAD - 2).strip();
    String signed = data.replaceAll("(?<!\\S)(#?[+-])\\s+(?=[\\d.])", "$1");
    List<String> words = data.isEmpty() ? List.of() : List.of(signed.split("\\s+"));
    Optional<String> why =
        words.stream()
            .flatMap(word -> Optional.ofNullable(REFUSALS.get(word)).stream())
            .findFirst();
    return new Answer(frame[HEAD - 1] - '0', words, why.flatMap(this::refusal));
  }

  private Optional<String> refusal(String why) {
    return Optional.of("the instrument refuses " + text + ": " + why);
  }

  /** AK has no checksum, so the shape of the frame is all that can be checked. */
  private boolean answers(byte[] bytes, int stx, int etx) {
    String content = content(bytes, stx, etx);
    return content.startsWith(UNKNOWN)
        || (content.startsWith(text.substring(0, 4))
            && content.substring(4).matches(" \\d( [ -~\\s]*)?"));
  }

  private static String content(byte[] bytes, int stx, int etx) {
    return new String(bytes, stx + 2, etx - stx - 2, StandardCharsets.ISO_8859_1);
  }
}
