/** The list of procedures, and the one function that judges a trace by a sheet. */
@NullMarked
package sootline.procedure.catalog;

import org.jspecify.annotations.NullMarked;
