/**
 * The smoke cycle on an engine dynamometer (40 CFR 86.884), and its California and part 1065
 * variants.
 */
@NullMarked
package sootline.procedure.dynamometer;

import org.jspecify.annotations.NullMarked;
