package sootline.procedure;

import java.util.List;

/** A procedure with the figures of one sheet filled in. */
public interface Plan {
  MeterRules meterRules();

  double standardPathM();

  /** Starts on a trace; throws {@code BadInput} if it lacks a channel that is needed. */
  Fold begin(List<SheetMeter> meters, Columns columns);
}
