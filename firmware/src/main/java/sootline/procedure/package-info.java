/**
 * The smoke tests. A result is a pure function of a trace and a test sheet; each procedure is one
 * package below this one.
 */
@NullMarked
package sootline.procedure;

import org.jspecify.annotations.NullMarked;
