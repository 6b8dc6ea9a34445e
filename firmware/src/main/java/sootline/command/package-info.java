/**
 * The one catalogue of commands. The panel, MQTT and the demo's technician all send these, and one
 * thread carries them out.
 */
@NullMarked
package sootline.command;

import org.jspecify.annotations.NullMarked;
