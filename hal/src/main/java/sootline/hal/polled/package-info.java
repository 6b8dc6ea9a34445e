/** Partial-flow opacimeters that answer binary polls: NHT-6, MQY-200, FLB-100 and CAP3030. */
@NullMarked
package sootline.hal.polled;

import org.jspecify.annotations.NullMarked;
