/**
 * Tells the formats apart, and reads those that are more than one table: LabVIEW files and CAN
 * logs.
 */
@NullMarked
package sootline.tracefile.formats;

import org.jspecify.annotations.NullMarked;
