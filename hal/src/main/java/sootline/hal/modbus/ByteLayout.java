package sootline.hal.modbus;

import java.util.List;
import sootline.input.Table;

/** The order of a number's two words, and of each word's two bytes. */
record ByteLayout(End words, End bytes) {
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
    return new ByteLayout(
        entry.choice("word_order", End.class).orElse(End.HIGH_FIRST),
        entry.choice("byte_order", End.class).orElse(End.HIGH_FIRST));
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
