package sootline.hal.modbus;

import sootline.hal.source.Signal;
import sootline.input.Table;

/** Where a channel's number is, and how it is coded. */
record Register(RegisterRun block, Type type, WordOrder order, Signal signal) {

  enum Type {
    UINT16,
    INT16,
    UINT32,
    INT32,
    FLOAT32
  }

  enum WordOrder {
    HIGH_FIRST,
    LOW_FIRST
  }

  static Register of(Table entry, Table source) {
    Type type = entry.choice("type", Type.class).orElse(Type.UINT16);
    return new Register(
        RegisterRun.of(entry, type == Type.UINT16 || type == Type.INT16 ? 1 : 2),
        type,
        entry.choice("word_order", WordOrder.class).orElse(WordOrder.HIGH_FIRST),
        Signal.of(entry, source));
  }

  /** The channel's value, from the words of {@link #block()}. */
  double value(int[] words) {
    int bits = words[0];
    if (words.length == 2) {
      bits = order == WordOrder.HIGH_FIRST ? bits << 16 | words[1] : words[1] << 16 | bits;
    }
    return signal.value(
        switch (type) {
          case UINT16, INT32 -> (double) bits;
          case INT16 -> (double) (short) bits;
          case UINT32 -> (double) Integer.toUnsignedLong(bits);
          case FLOAT32 -> (double) Float.intBitsToFloat(bits);
        });
  }
}
