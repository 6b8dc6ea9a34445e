/** Throttle switches, a tachometer and the digital outputs, on the board's own pins. */
@NullMarked
package sootline.hal.gpio;

import org.jspecify.annotations.NullMarked;
