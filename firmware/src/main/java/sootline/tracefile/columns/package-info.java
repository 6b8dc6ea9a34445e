/**
 * Decides which column of a file is which channel, and in what unit: from its name, its unit and
 * the sheet.
 */
@NullMarked
package sootline.tracefile.columns;

import org.jspecify.annotations.NullMarked;
