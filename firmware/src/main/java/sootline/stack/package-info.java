/** A monitored stack's six-minute periods, and how a permit's limit judges them. It is all pure. */
@NullMarked
package sootline.stack;

import org.jspecify.annotations.NullMarked;
