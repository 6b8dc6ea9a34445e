/**
 * What the simulated twins of instruments share: the scene that they measure, their faults, and a
 * port to serve them on.
 */
@NullMarked
package sootline.hal.twin;

import org.jspecify.annotations.NullMarked;
