package sootline.hal.modbus;

import java.util.List;
import sootline.input.Setting;
import sootline.input.Table;

/** The order of a number's two words, and of each word's two bytes. */
record ByteLayout(End words, End bytes) {
  private static final Setting WORDS =
      Setting.choice("word_order", "Word order", End.class).usually(End.HIGH_FIRST);
  private static final Setting BYTES =
      Setting.choice("byte_order", "Byte order", End.class).usually(End.HIGH_FIRST);
  static final List<Setting> KEYS = List.of(WORDS, BYTES);

  static final List<ByteLayout> ALL =
      List.of(
          new ByteLayout(End.HIGH_FIRST, End.HIGH_FIRST),
          new ByteLayout(End.LOW_FIRST, End.HIGH_FIRST),
          new ByteLayout(End.HIGH_FIRST, End.LOW_FIRST),
          new ByteLayout(End.LOW_FIRST, End.LOW_FIRST));

  enum End {
    HIGH_FIRST,
    LOW_FIRST
  }

  static ByteLayout of(Table entry) {
    return new ByteLayout(WORDS.choiceIn(entry, End.class), BYTES.choiceIn(entry, End.class));
  }

  /** The contents of one register or two, unsigned. */
  long contents(int[] registers) {
    long bits = 0;
    for (int i = 0; i < registers.length; i++) {
      char word = (char) registers[words == End.HIGH_FIRST ? i : registers.length - 1 - i];
      bits = bits << 16 | (bytes == End.HIGH_FIRST ? word : Character.reverseBytes(word));
    }
    return bits;
  }

  /** The settings that lead here from another order. */
  String settingsFrom(ByteLayout other) {
    String word = "word_order = \"" + Table.word(words) + "\"";
    String inWord = "byte_order = \"" + Table.word(bytes) + "\"";
    if (words != other.words && bytes != other.bytes) {
      return word + " and " + inWord;
    }
    return words != other.words ? word : inWord;
  }
}
