/** The report of 40 CFR 60.7, as a pure function of a stack's readings and its logbook. */
@NullMarked
package sootline.stack.tally;

import org.jspecify.annotations.NullMarked;
