package sootline.calibration;

import java.util.List;

/**
 * A check to be made.
 *
 * @param by who asked for it
 */
public record Order(Target target, Stage stage, List<Meter> meters, String by) {}
