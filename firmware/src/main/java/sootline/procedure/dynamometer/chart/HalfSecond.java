package sootline.procedure.dynamometer.chart;

/**
 * The mean opacity of one half second.
 *
 * @param meter counted from 1
 * @param value at the standard path
 */
public record HalfSecond(
    int meter, boolean lugging, double startS, double measured, double value) {}
