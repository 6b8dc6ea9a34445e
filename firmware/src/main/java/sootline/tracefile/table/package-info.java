/**
 * Finds the table in a text, and reads its rows: the header, the time of each row and the value of
 * each cell.
 */
@NullMarked
package sootline.tracefile.table;

import org.jspecify.annotations.NullMarked;
