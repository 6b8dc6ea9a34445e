/** Reads recorded traces as labs save them, and judges one against a sheet. */
@NullMarked
package sootline.tracefile;

import org.jspecify.annotations.NullMarked;
