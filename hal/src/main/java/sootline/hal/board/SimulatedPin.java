package sootline.hal.board;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import sootline.hal.Clock;

/** A pin with both its sides: the driver's, and that of whatever is wired to it. */
public final class SimulatedPin implements Board.Input, Board.Edges, Board.Output {
  private final int number;
  private final Clock clock;
  private final Queue<Long> edges = new PriorityQueue<>();
  private final List<Boolean> driven = new ArrayList<>();
  private @Nullable Boolean wired;
  private boolean taken;
  private boolean failing;

  SimulatedPin(int number, Clock clock) {
    this.number = number;
    this.clock = clock;
  }

  /** Holds the pin at a level from outside; null leaves it to its pull. */
  public synchronized void wire(@Nullable Boolean high) {
    wired = high;
  }

  /** Adds a rising edge, which may lie in the future. */
  public synchronized void edgeAt(long nanos) {
    edges.add(nanos);
  }

  public synchronized void fail(boolean now) {
    failing = now;
  }

  /** Each level that the board has pulled or driven it to. */
  public synchronized List<Boolean> levels() {
    return List.copyOf(driven);
  }

  public synchronized boolean taken() {
    return taken;
  }

  synchronized SimulatedPin take(boolean high) throws IOException {
    if (taken) {
      throw new IOException("GPIO " + number + " is named twice; give each use its own pin");
    }
    set(high);
    taken = true;
    return this;
  }

  @Override
  public synchronized boolean high() throws IOException {
    check();
    return wired != null ? wired : driven.get(driven.size() - 1);
  }

  @Override
  public long next(long waitNanos) throws IOException {
    long now = clock.nanos();
    long edge = takeEdgeBy(now + waitNanos);
    clock.sleep(edge == NONE ? waitNanos : Math.max(0, edge - now));
    return edge;
  }

  @Override
  public synchronized void set(boolean high) throws IOException {
    check();
    driven.add(high);
  }

  @Override
  public synchronized void close() {
    taken = false;
  }

  private synchronized long takeEdgeBy(long nanos) throws IOException {
    check();
    return edges.isEmpty() || edges.element() > nanos ? NONE : edges.remove();
  }

  private void check() throws IOException {
    if (failing) {
      throw new IOException("GPIO " + number + " failed; see the kernel's log");
    }
  }
}
