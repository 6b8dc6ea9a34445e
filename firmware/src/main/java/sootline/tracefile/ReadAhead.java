package sootline.tracefile;

import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sootline.smoke.Block;

/** Parses a large file on a second thread, a few blocks ahead of whoever judges them. */
final class ReadAhead {
  private static final int BLOCKS = 8;

  /** A filled block, or what went wrong. */
  private record Parcel(Block block, boolean more, @Nullable Throwable failure) {}

  private final BlockingQueue<Block> empty = new ArrayBlockingQueue<>(BLOCKS);
  private final BlockingQueue<Parcel> full = new ArrayBlockingQueue<>(BLOCKS);
  private final BlockFiller filler;

  ReadAhead(BlockFiller filler, List<String> channels, int rowsInBlock) {
    this.filler = filler;
    while (empty.remainingCapacity() > 0) {
      empty.add(new Block(channels, rowsInBlock));
    }
  }

  /** Returns or throws only once the second thread has ended. */
  void read(Consumer<Block> reader) {
    Thread parser = new Thread(this::parse, "trace-parser");
    parser.setDaemon(true);
    parser.start();
    try {
      try {
        passOn(reader);
      } finally {
        parser.interrupt();
        parser.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the reading of a trace was interrupted");
    }
  }

  private void passOn(Consumer<Block> reader) throws InterruptedException {
    for (boolean more = true; more; ) {
      Parcel parcel = full.take();
      if (parcel.failure instanceof RuntimeException failure) {
        throw failure;
      }
      if (parcel.failure instanceof Error failure) {
        throw failure;
      }
      reader.accept(parcel.block);
      empty.add(parcel.block);
      more = parcel.more;
    }
  }

  private void parse() {
    for (boolean more = true; more; ) {
      Block block;
      try {
        block = empty.take();
      } catch (InterruptedException unwanted) {
        return;
      }
      Throwable failure = null;
      try {
        more = filler.fill(block);
      } catch (RuntimeException | Error e) {
        failure = e;
        more = false;
      }
      full.add(new Parcel(block, more, failure));
    }
  }
}
