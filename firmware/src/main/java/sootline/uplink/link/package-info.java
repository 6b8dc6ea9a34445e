/** One connection to a broker, for a unit or a server, and the names of its faults. */
@NullMarked
package sootline.uplink.link;

import org.jspecify.annotations.NullMarked;
