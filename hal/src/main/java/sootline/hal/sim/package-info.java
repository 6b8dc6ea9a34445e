/** A simulated test cell: an engine on a dynamometer, and the smoke meter on its stack. */
@NullMarked
package sootline.hal.sim;

import org.jspecify.annotations.NullMarked;
