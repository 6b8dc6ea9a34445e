/** Voltages and current loops through an ADS1115, MCP3008 or MCP3208, and twins of those chips. */
@NullMarked
package sootline.hal.analog;

import org.jspecify.annotations.NullMarked;
