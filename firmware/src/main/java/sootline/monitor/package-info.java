/** Watches the stack between tests: one-second means, block means and alarms. */
@NullMarked
package sootline.monitor;

import org.jspecify.annotations.NullMarked;
