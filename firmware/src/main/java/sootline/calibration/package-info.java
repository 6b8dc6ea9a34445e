/**
 * The instrument checks, the filter set, and the correction that turns a meter's raw reading into
 * opacity.
 */
@NullMarked
package sootline.calibration;

import org.jspecify.annotations.NullMarked;
