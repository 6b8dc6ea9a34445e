/** Smoke in the not-to-exceed zone, 40 CFR 86.1370 and 86.1372, judged on one-second means. */
@NullMarked
package sootline.procedure.nte;

import org.jspecify.annotations.NullMarked;
