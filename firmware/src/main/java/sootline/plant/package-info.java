/** Read-only outputs for a plant's control system and its monitoring: Modbus TCP and Prometheus. */
@NullMarked
package sootline.plant;

import org.jspecify.annotations.NullMarked;
