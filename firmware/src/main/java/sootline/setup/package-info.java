/** Sets a running unit up: its settings, clock, credentials and downloads. */
@NullMarked
package sootline.setup;

import org.jspecify.annotations.NullMarked;
