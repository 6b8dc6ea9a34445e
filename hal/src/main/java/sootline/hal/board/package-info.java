/**
 * The board's own I²C, SPI and GPIO through Pi4J, and a simulated board that takes twins of chips.
 */
@NullMarked
package sootline.hal.board;

import org.jspecify.annotations.NullMarked;
