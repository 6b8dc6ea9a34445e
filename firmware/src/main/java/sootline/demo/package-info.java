/**
 * The whole appliance on a simulated test cell, with a scripted technician and a clock that runs
 * fast.
 */
@NullMarked
package sootline.demo;

import org.jspecify.annotations.NullMarked;
