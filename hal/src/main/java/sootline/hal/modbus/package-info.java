/**
 * Modbus RTU and TCP, with the register map in the configuration. j2mod makes and reads the
 * messages; they travel over our own links, which know an unplug from a silence.
 */
@NullMarked
package sootline.hal.modbus;

import org.jspecify.annotations.NullMarked;
