package sootline.hal.modbus;

import java.util.List;
import sootline.input.Table;

/** The order of a number's two words, and of each word's two bytes. */
record Order(End words, End bytes) {
  static final List<Order> ALL =
      List.of(
          new Order(End.HIGH_FIRST, End.HIGH_FIRST),
          new Order(End.LOW_FIRST, End.HIGH_FIRST),
          new Order(End.HIGH_FIRST, End.LOW_FIRST),
          new Order(End.LOW_FIRST, End.LOW_FIRST));

  enum End {
    HIGH_FIRST,
    LOW_FIRST
  }

  static Order of(Table entry) {
    return new Order(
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
  String settingsFrom(Order other) {
    String word = "word_order = \"" + Table.word(words) + "\"";
    String inWord = "byte_order = \"" + Table.word(bytes) + "\"";
    if (words != other.words && bytes != other.bytes) {
      return word + " and " + inWord;
    }
    return words != other.words ? word : inWord;
  }
}
