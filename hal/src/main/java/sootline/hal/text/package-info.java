/** The serial-text driver: any meter that sends a line of numbers for each reading. */
@NullMarked
package sootline.hal.text;

import org.jspecify.annotations.NullMarked;
