/**
 * Sources of timestamped readings, and digital outputs. Each device has a package below this one.
 * Nothing here knows a regulation.
 */
@NullMarked
package sootline.hal;

import org.jspecify.annotations.NullMarked;
