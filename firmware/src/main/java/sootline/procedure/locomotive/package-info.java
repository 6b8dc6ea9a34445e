/** The locomotive smoke tests of 40 CFR 92.131 and 1033.525: a mode for each throttle notch. */
@NullMarked
package sootline.procedure.locomotive;

import org.jspecify.annotations.NullMarked;
