/** Streams of bytes to and from an instrument: serial ports, TCP and pseudo-terminals. */
@NullMarked
package sootline.hal.serial;

import org.jspecify.annotations.NullMarked;
