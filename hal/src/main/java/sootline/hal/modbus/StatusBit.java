package sootline.hal.modbus;

import sootline.input.Table;

/** A bit by which a monitor says that its readings are not to be used, as in its own zero cycle. */
record StatusBit(RegisterRun block, int bit, boolean whenSet, String name) {

  static StatusBit of(Table entry) {
    String name = entry.requireText("name", "say what the bit means, such as \"dirty-optics\"");
    if (!name.matches("[a-z0-9][a-z0-9-]{0,39}")) {
      throw entry.error("name", "must be small letters and hyphens, such as \"dirty-optics\"");
    }
    entry.requireNumber("bit", 0, 15, "give its place in the register, 0 for the lowest");
    return new StatusBit(
        RegisterRun.of(entry, 1),
        entry.whole("bit", 0, 15, 0),
        entry.whole("when", 0, 1, 1) == 1,
        name);
  }

  boolean raised(int word) {
    return ((word >> bit & 1) == 1) == whenSet;
  }
}
