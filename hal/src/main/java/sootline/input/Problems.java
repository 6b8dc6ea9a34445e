package sootline.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Gathers the faults of several readings, so that a form can show them all at once. */
public final class Problems {
  private final List<BadInput> faults = new ArrayList<>();

  /** What a reading gives; empty, with its fault noted, if it throws {@link BadInput}. */
  public <T> Optional<T> of(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (BadInput fault) {
      add(fault);
      return Optional.empty();
    }
  }

  public void add(BadInput fault) {
    faults.add(fault);
  }

  public List<Problem> all() {
    return faults.stream().flatMap(fault -> fault.problems().stream()).distinct().toList();
  }

  /** Throws, if anything was at fault: with the first fault's message, and every problem. */
  public void refuseAny() {
    if (!faults.isEmpty()) {
      throw new BadInput(String.valueOf(faults.get(0).getMessage()), all());
    }
  }
}
