/** The tests of a yard or an inspection lane: snap acceleration and free acceleration. */
@NullMarked
package sootline.procedure.field;

import org.jspecify.annotations.NullMarked;
