package sootline.hal.modbus;

import java.util.List;
import sootline.input.Setting;
import sootline.input.Table;

/** A bit by which a monitor says that its readings are not to be used, as in its own zero cycle. */
record StatusBit(RegisterRun block, int bit, boolean whenSet, String name) {
  private static final Setting NAME =
      Setting.text("name", "Meaning").required("say what the bit means, such as \"dirty-optics\"");
  private static final Setting BIT =
      Setting.number("bit", "Bit", 0, 15)
          .required("give its place in the register, 0 for the lowest");
  private static final Setting WHEN =
      Setting.number("when", "Raised when the bit is", 0, 1).usually(1);
  static final List<Setting> KEYS =
      Setting.all(List.of(NAME), RegisterRun.KEYS, List.of(BIT, WHEN));

  static StatusBit of(Table entry) {
    String name = NAME.textIn(entry);
    if (!name.matches("[a-z0-9][a-z0-9-]{0,39}")) {
      throw NAME.error(entry, "must be small letters and hyphens, such as \"dirty-optics\"");
    }
    int bit = BIT.wholeIn(entry);
    return new StatusBit(RegisterRun.of(entry, 1), bit, WHEN.wholeIn(entry) == 1, name);
  }

  boolean raised(int word) {
    return ((word >> bit & 1) == 1) == whenSet;
  }
}
