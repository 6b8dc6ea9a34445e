/** JSON trees to and from one line of text. */
@NullMarked
package sootline.json;

import org.jspecify.annotations.NullMarked;
