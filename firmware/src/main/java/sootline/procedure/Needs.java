package sootline.procedure;

/**
 * What a live test must do around a procedure.
 *
 * @param linearityAfter whether the filters are read again after the test
 * @param idleRechecks whether zero and span may be rechecked while the engine idles
 * @param standardPathM the path at which opacity is reported
 */
public record Needs(boolean linearityAfter, boolean idleRechecks, double standardPathM) {}
