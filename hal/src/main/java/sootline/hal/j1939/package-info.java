/**
 * An engine's own signals from its SAE J1939 bus, heard through an slcan adapter or SocketCAN, or
 * read from a log.
 */
@NullMarked
package sootline.hal.j1939;

import org.jspecify.annotations.NullMarked;
