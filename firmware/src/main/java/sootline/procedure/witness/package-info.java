/** Whether a meter was measuring, as far as its own readings show. */
@NullMarked
package sootline.procedure.witness;

import org.jspecify.annotations.NullMarked;
