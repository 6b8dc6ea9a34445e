package sootline.tracefile;

import java.util.Arrays;
import java.util.List;
import sootline.smoke.Decimals;
import sootline.tracefile.bytes.Limits;
import sootline.tracefile.table.Layout;
import sootline.tracefile.table.Rows;

/** Strands with times of their own, in one time order. Readings of one moment share a row. */
final class MergedRows implements Rows {
  private final Rows[] strands;
  private final int[] strandOfColumn = new int[Limits.COLUMNS];
  private final boolean[] present;
  private final boolean[] ended;
  private double seconds;
  private int lastRead;

  private MergedRows(List<Layout.Strand> given) {
    strands = given.stream().map(strand -> strand.rows().get()).toArray(Rows[]::new);
    for (int strand = 0; strand < strands.length; strand++) {
      for (var column : given.get(strand).columns()) {
        strandOfColumn[column.index()] = strand;
      }
    }
    present = new boolean[strands.length];
    ended = new boolean[strands.length];
    Arrays.fill(present, true);
  }

  static Rows of(List<Layout.Strand> strands) {
    return strands.size() == 1 ? strands.get(0).rows().get() : new MergedRows(strands);
  }

  @Override
  public boolean next() {
    seconds = Double.POSITIVE_INFINITY;
    for (int strand = 0; strand < strands.length; strand++) {
      ended[strand] |= present[strand] && !strands[strand].next();
      seconds = ended[strand] ? seconds : Math.min(seconds, strands[strand].seconds());
    }
    boolean any = false;
    for (int strand = 0; strand < strands.length; strand++) {
      present[strand] = !ended[strand] && Decimals.atMost(strands[strand].seconds(), seconds);
      any |= present[strand];
    }
    return any;
  }

  @Override
  public double seconds() {
    return seconds;
  }

  @Override
  public double value(int column) {
    lastRead = strandOfColumn[column];
    return present[lastRead] ? strands[lastRead].value(column) : Double.NaN;
  }

  /** The line of the last value. */
  @Override
  public long line() {
    return strands[lastRead].line();
  }

  @Override
  public void close() {
    Arrays.stream(strands).forEach(Rows::close);
  }
}
