/** Takes records off the unit, and proves that they are whole and true. */
@NullMarked
package sootline.evidence;

import org.jspecify.annotations.NullMarked;
