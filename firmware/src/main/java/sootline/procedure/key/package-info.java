/** A sheet's keys, each declared once. The parser, the template and the form come from them. */
@NullMarked
package sootline.procedure.key;

import org.jspecify.annotations.NullMarked;
