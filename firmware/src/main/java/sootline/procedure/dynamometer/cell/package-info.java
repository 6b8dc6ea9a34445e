/** What a dynamometer sheet says of the engine and its test cell, under each of the three texts. */
@NullMarked
package sootline.procedure.dynamometer.cell;

import org.jspecify.annotations.NullMarked;
