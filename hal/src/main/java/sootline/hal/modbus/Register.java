package sootline.hal.modbus;

import java.math.BigDecimal;
import java.util.List;
import sootline.hal.source.NoValue;
import sootline.hal.source.Signal;
import sootline.input.Setting;
import sootline.input.Table;

/** Where a channel's number is, and how it is coded. */
record Register(RegisterRun block, Type type, ByteLayout order, NoValue noValue, Signal signal) {
  private static final Setting TYPE =
      Setting.choice("type", "Type", Type.class).usually(Type.UINT16).prominent();
  static final List<Setting> KEYS =
      Setting.all(
          RegisterRun.KEYS, List.of(TYPE), Signal.KEYS, ByteLayout.KEYS, List.of(NoValue.KEY));

  enum Type {
    UINT16,
    INT16,
    UINT32,
    INT32,
    FLOAT32
  }

  static Register of(Table entry, Table source) {
    Type type = TYPE.choiceIn(entry, Type.class);
    RegisterRun block = RegisterRun.of(entry, type == Type.UINT16 || type == Type.INT16 ? 1 : 2);
    NoValue noValue = NoValue.of(entry);
    long most = (1L << (16 * block.count())) - 1;
    for (double code : noValue.codes()) {
      if (type != Type.FLOAT32 && (code < 0 || code > most || code != Math.rint(code))) {
        throw NoValue.KEY.error(
            entry,
            "has %s; give the register's raw contents, unsigned: 0 to 0x%X"
                .formatted(BigDecimal.valueOf(code).stripTrailingZeros().toPlainString(), most));
      }
    }
    return new Register(block, type, ByteLayout.of(entry), noValue, Signal.of(entry, source));
  }

  /** The number that these contents stand for, before scaling. */
  double number(long contents) {
    return switch (type) {
      case UINT16, UINT32 -> (double) contents;
      case INT16 -> (double) (short) contents;
      case INT32 -> (double) (int) contents;
      case FLOAT32 -> (double) Float.intBitsToFloat((int) contents);
    };
  }

  /** Whether the settings list these contents, or the float that they make, as no value. */
  boolean listed(long contents) {
    return noValue.has((double) contents)
        || (type == Type.FLOAT32
            && noValue.codes().stream()
                .anyMatch(code -> code.floatValue() == (float) number(contents)));
  }

  /** Whether the contents are at an end of the type's range, where makers put their codes. */
  boolean extreme(long contents) {
    long half = 1L << (16 * block.count() - 1);
    return switch (type) {
      case UINT16, UINT32 -> contents == 2 * half - 1 || contents == half - 1;
      case INT16, INT32 -> contents == half || contents == half - 1;
      case FLOAT32 -> false;
    };
  }
}
