package sootline.procedure.field;

import java.util.List;

/**
 * One acceleration, as it was measured.
 *
 * @param fromS where its smoke begins to count
 * @param finished false if the trace ended within it
 * @param puffs one for each meter
 */
record Acceleration(
    int number, double fromS, double toS, boolean finished, Pedal run, List<Puff> puffs) {}
