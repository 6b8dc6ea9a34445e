package sootline.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import sootline.smoke.Block;

/** A made-up trace, built stretch by stretch and then spoilt in one way or another. */
public final class Rows {
  private final double rateHz;
  private final List<String> channels;
  private final List<double[]> rows = new ArrayList<>();

  public Rows(double rateHz, String... channels) {
    this.rateHz = rateHz;
    this.channels = new ArrayList<>(List.of(channels));
  }

  /** The time of the next row. */
  public double nowS() {
    return rows.size() / rateHz;
  }

  public Rows hold(double seconds, double... values) {
    return add(seconds, elapsedS -> values);
  }

  /** Adds a stretch whose rows are a function of the time within it. */
  public Rows add(double seconds, DoubleFunction<double[]> values) {
    for (long i = 0, count = Math.round(seconds * rateHz); i < count; i++) {
      double[] row = Arrays.copyOf(values.apply(i / rateHz), channels.size() + 1);
      row[channels.size()] = nowS();
      rows.add(row);
    }
    return this;
  }

  /** Changes each reading of a channel, given its time and its value. */
  public Rows map(String channel, DoubleBinaryOperator change) {
    int column = channels.indexOf(channel);
    rows.forEach(row -> row[column] = change.applyAsDouble(row[channels.size()], row[column]));
    return this;
  }

  public Rows set(String channel, double fromS, double toS, double value) {
    return map(channel, (timeS, old) -> timeS > fromS - 1e-6 && timeS < toS - 1e-6 ? value : old);
  }

  public Rows mapTime(DoubleUnaryOperator change) {
    rows.forEach(row -> row[channels.size()] = change.applyAsDouble(row[channels.size()]));
    return this;
  }

  /** Adds a channel that starts as a copy of another. */
  public Rows copy(String channel, String copy) {
    int column = channels.indexOf(channel);
    rows.replaceAll(
        row -> {
          double[] wider = Arrays.copyOf(row, row.length + 1);
          wider[row.length] = row[row.length - 1];
          wider[row.length - 1] = row[column];
          return wider;
        });
    channels.add(copy);
    return this;
  }

  public Rows with(String channel, double value) {
    return copy(channels.get(0), channel).map(channel, (timeS, old) -> value);
  }

  public Rows rename(String channel, String name) {
    channels.set(channels.indexOf(channel), name);
    return this;
  }

  /** Removes the rows of a stretch. */
  public Rows cut(double fromS, double toS) {
    rows.removeIf(row -> row[channels.size()] > fromS - 1e-6 && row[channels.size()] < toS - 1e-6);
    return this;
  }

  public double[] column(String channel) {
    int column = channels.indexOf(channel);
    return rows.stream().mapToDouble(row -> row[column]).toArray();
  }

  public int size() {
    return rows.size();
  }

  public List<String> channels() {
    return channels;
  }

  public Block block(int from, int to) {
    Block block = new Block(channels, to - from);
    rows.subList(from, to).forEach(row -> block.add(row[channels.size()], row));
    return block;
  }

  /** The seeds of a property test: a few, or many with {@code -Dsootline.long=true}. */
  public static Stream<Integer> seeds() {
    return Stream.iterate(1, seed -> seed + 1).limit(Boolean.getBoolean("sootline.long") ? 30 : 3);
  }
}
