/**
 * Splits text bytes into lines and cells, and reads numbers and times from them without allocating.
 */
@NullMarked
package sootline.tracefile.cells;

import org.jspecify.annotations.NullMarked;
