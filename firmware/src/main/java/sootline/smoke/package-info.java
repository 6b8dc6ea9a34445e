/**
 * The arithmetic of smoke: traces, opacity, path length, windows and rounding. Pure: no I/O, clock
 * or thread.
 */
@NullMarked
package sootline.smoke;

import org.jspecify.annotations.NullMarked;
