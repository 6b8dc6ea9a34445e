package sootline.smoke;

import java.util.Arrays;
import java.util.List;

/**
 * Consecutive rows of a trace, a primitive array for each column. Times are seconds and never fall.
 * NaN is no reading. Only the first {@link #size()} places of an array hold rows.
 */
public final class Block {
  private final List<String> channels;
  private final double[][] columns;
  private double[] times;
  private int size;

  public Block(List<String> channels, int capacity) {
    this.channels = List.copyOf(channels);
    this.times = new double[capacity];
    this.columns = new double[channels.size()][capacity];
  }

  public List<String> channels() {
    return channels;
  }

  public int size() {
    return size;
  }

  public double[] times() {
    return times;
  }

  /** The readings of the channel at this place in {@link #channels()}. */
  public double[] column(int channel) {
    return columns[channel];
  }

  /** Adds a row, with a value for each channel. The block grows when it is full. */
  public void add(double seconds, double... values) {
    if (size == times.length) {
      grow();
    }
    times[size] = seconds;
    for (int channel = 0; channel < columns.length; channel++) {
      columns[channel][size] = values[channel];
    }
    size++;
  }

  /** Adds every row of a block that has the same channels. */
  public void addAll(Block rows) {
    while (size + rows.size > times.length) {
      grow();
    }
    System.arraycopy(rows.times, 0, times, size, rows.size);
    for (int channel = 0; channel < columns.length; channel++) {
      System.arraycopy(rows.columns[channel], 0, columns[channel], size, rows.size);
    }
    size += rows.size;
  }

  /** Sets the row count: 0 to use the block again, or the rows written straight to the arrays. */
  public void setSize(int rows) {
    size = rows;
  }

  private void grow() {
    times = Arrays.copyOf(times, Math.max(16, times.length * 2));
    for (int channel = 0; channel < columns.length; channel++) {
      columns[channel] = Arrays.copyOf(columns[channel], times.length);
    }
  }
}
