/**
 * What every driver shares: its common settings, the channels, and the thread that reopens a device
 * after a fault.
 */
@NullMarked
package sootline.hal.source;

import org.jspecify.annotations.NullMarked;
