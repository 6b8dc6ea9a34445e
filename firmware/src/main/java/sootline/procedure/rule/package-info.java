/** The vocabulary of a verdict: rules, criteria, doubts, limits and values. */
@NullMarked
package sootline.procedure.rule;

import org.jspecify.annotations.NullMarked;
