package sootline.smoke;

import java.util.List;
import java.util.function.Consumer;

/** Rows of readings in time order, read block by block so that a long one needs little memory. */
public interface Trace {
  /** The names of its channels; see {@link Channels}. */
  List<String> channels();

  /** Passes each block in turn, from the start. A block is valid only during the call. */
  void read(Consumer<Block> reader);

  /** A trace that is in memory whole. */
  static Trace of(Block rows) {
    return new Trace() {
      @Override
      public List<String> channels() {
        return rows.channels();
      }

      @Override
      public void read(Consumer<Block> reader) {
        reader.accept(rows);
      }
    };
  }
}
