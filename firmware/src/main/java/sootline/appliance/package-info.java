/** Wires the unit to its store, uplink, panel and systemd. */
@NullMarked
package sootline.appliance;

import org.jspecify.annotations.NullMarked;
