/**
 * Looks a unit over without changing it: ports, instruments, data folder, clock, panel and broker.
 */
@NullMarked
package sootline.doctor;

import org.jspecify.annotations.NullMarked;
