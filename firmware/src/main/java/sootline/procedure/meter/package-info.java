/** What a sheet says of each meter, and what a procedure asks of it. */
@NullMarked
package sootline.procedure.meter;

import org.jspecify.annotations.NullMarked;
