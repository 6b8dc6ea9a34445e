/**
 * The regulations' arithmetic that needs no trace: duty cycles, emission limits and test schedules.
 * Pure.
 */
@NullMarked
package sootline.calc;

import org.jspecify.annotations.NullMarked;
