/** The last minutes of a trace, as a chart's pen would have drawn speed, throttle and torque. */
@NullMarked
package sootline.procedure.dynamometer.chart;

import org.jspecify.annotations.NullMarked;
