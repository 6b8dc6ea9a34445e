/** The list of drivers: from a table of settings to a source. */
@NullMarked
package sootline.hal.drivers;

import org.jspecify.annotations.NullMarked;
