/** The AK protocol of test-cell analysers and smoke meters, on a serial port or TCP. */
@NullMarked
package sootline.hal.ak;

import org.jspecify.annotations.NullMarked;
