/**
 * What people type: text in any usual encoding, tables of settings, and the error that names a
 * cause and a cure. Pure, and shared by driver settings, the configuration and test sheets.
 */
@NullMarked
package sootline.input;

import org.jspecify.annotations.NullMarked;
