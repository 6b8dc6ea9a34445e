/** The checks that keep a stack's monitor in control: 40 CFR part 60, appendix F, Procedure 3. */
@NullMarked
package sootline.stack.qa;

import org.jspecify.annotations.NullMarked;
