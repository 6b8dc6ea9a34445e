package sootline.tracefile;

import java.util.List;
import sootline.smoke.Block;
import sootline.smoke.Channels;
import sootline.smoke.Units;
import sootline.tracefile.table.Rows;

/** Fills blocks from a file's rows, during one reading of it. */
final class BlockFiller {
  /** Power and speed may be logged on different rows. A speed serves for this long. */
  private static final double SPEED_LIFE_S = 2;

  private final OpenedFile reading;
  private final Rows rows;
  private final Conversion[] conversions;
  private final boolean torqueIsPower;
  private double speedRpm = Double.NaN;
  private double speedS;

  BlockFiller(OpenedFile reading, Rows rows, List<Conversion> conversions, boolean torqueIsPower) {
    this.reading = reading;
    this.rows = rows;
    this.conversions = conversions.toArray(Conversion[]::new);
    this.torqueIsPower = torqueIsPower;
  }

  /** False once the file has ended; the block then holds its last rows, if any. */
  boolean fill(Block block) {
    double[] times = block.times();
    int size = 0;
    while (size < times.length && readRow(block, size)) {
      size++;
    }
    block.setSize(size);
    if (torqueIsPower) {
      powerToTorque(block);
    }
    if (size < times.length) {
      List.of(conversions).forEach(Conversion::finish);
    }
    return size == times.length;
  }

  private boolean readRow(Block block, int row) {
    if (!rows.next()) {
      return false;
    }
    block.times()[row] = reading.secondsOf(rows);
    for (int channel = 0; channel < conversions.length; channel++) {
      block.column(channel)[row] = conversions[channel].read(rows);
    }
    return true;
  }

  private void powerToTorque(Block block) {
    double[] speeds = block.column(block.channels().indexOf(Channels.SPEED));
    double[] powers = block.column(block.channels().indexOf(Channels.TORQUE));
    for (int row = 0; row < block.size(); row++) {
      if (!Double.isNaN(speeds[row])) {
        speedRpm = speeds[row];
        speedS = block.times()[row];
      }
      boolean turning = speedRpm > 0 && block.times()[row] - speedS <= SPEED_LIFE_S;
      double stopped = powers[row] == 0 ? 0 : Double.NaN;
      powers[row] = turning ? Conversion.tidy(powers[row] / Units.powerKw(speedRpm, 1)) : stopped;
    }
  }
}
