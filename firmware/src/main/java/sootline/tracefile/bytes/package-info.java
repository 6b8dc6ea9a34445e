/**
 * Turns a file into a stream of text bytes, whether it is packed, UTF-16 or a workbook, within the
 * limits.
 */
@NullMarked
package sootline.tracefile.bytes;

import org.jspecify.annotations.NullMarked;
