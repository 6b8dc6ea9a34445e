/** Writes a result for people, from its JSON and its trace alone. */
@NullMarked
package sootline.report;

import org.jspecify.annotations.NullMarked;
