/** Puts the readings of all sources on one time base, and says which channels are good. */
@NullMarked
package sootline.acquisition;

import org.jspecify.annotations.NullMarked;
