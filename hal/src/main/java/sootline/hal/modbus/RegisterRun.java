package sootline.hal.modbus;

import com.ghgande.j2mod.modbus.msg.ModbusRequest;
import com.ghgande.j2mod.modbus.msg.ReadInputRegistersRequest;
import com.ghgande.j2mod.modbus.msg.ReadMultipleRegistersRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sootline.input.Setting;
import sootline.input.Table;

/** A run of registers in one table, addressed from 0 as on the wire. */
record RegisterRun(Kind kind, int address, int count) {
  private static final Setting TABLE =
      Setting.choice("table", "Table", Kind.class).usually(Kind.HOLDING).prominent();
  private static final Setting ADDRESS =
      Setting.number("address", "Address", 0, 65_535)
          .hint("Counted from 0, as on the wire.")
          .prominent();
  private static final Setting NUMBER =
      Setting.number("number", "Register number", 1, 65_536)
          .hint(
              "In place of the address: counted from 1, as in most manuals, without a leading 3 or 4.")
          .prominent();
  static final List<Setting> KEYS = List.of(TABLE, ADDRESS, NUMBER);

  private static final int MOST_IN_ONE_READ = 125;

  /** Read with function 03 and 04. */
  enum Kind {
    HOLDING,
    INPUT
  }

  static RegisterRun of(Table entry, int count) {
    Kind kind = TABLE.choiceIn(entry, Kind.class);
    boolean numbered = NUMBER.isIn(entry);
    if (numbered == ADDRESS.isIn(entry)) {
      String cure = "give address (counted from 0) or number (counted from 1)";
      throw numbered
          ? NUMBER.error(entry, "has no use beside address; " + cure)
          : entry.missing(ADDRESS.key(), cure);
    }
    int last = 65_536 - count;
    int address =
        numbered
            ? NUMBER.within(1, last + 1).wholeIn(entry) - 1
            : ADDRESS.within(0, last).wholeIn(entry);
    return new RegisterRun(kind, address, count);
  }

  /** Joins blocks that touch. A gap is never bridged, since a device may refuse what is in it. */
  static List<RegisterRun> joined(List<RegisterRun> blocks) {
    List<RegisterRun> sorted = new ArrayList<>(blocks);
    sorted.sort(Comparator.comparing(RegisterRun::kind).thenComparingInt(RegisterRun::address));
    List<RegisterRun> reads = new ArrayList<>();
    RegisterRun run = sorted.get(0);
    for (RegisterRun next : sorted) {
      int count = Math.max(run.end(), next.end()) - run.address;
      if (next.kind == run.kind && next.address <= run.end() && count <= MOST_IN_ONE_READ) {
        run = new RegisterRun(run.kind, run.address, count);
      } else {
        reads.add(run);
        run = next;
      }
    }
    reads.add(run);
    return List.copyOf(reads);
  }

  boolean holds(RegisterRun part) {
    return part.kind == kind && part.address >= address && part.end() <= end();
  }

  ModbusRequest request() {
    return kind == Kind.HOLDING
        ? new ReadMultipleRegistersRequest(address, count)
        : new ReadInputRegistersRequest(address, count);
  }

  private int end() {
    return address + count;
  }
}
