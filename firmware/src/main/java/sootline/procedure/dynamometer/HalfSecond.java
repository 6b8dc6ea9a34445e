package sootline.procedure.dynamometer;

/**
 * The mean opacity of one half second.
 *
 * @param meter counted from 1
 * @param value at the standard path
 */
record HalfSecond(int meter, boolean lugging, double startS, double measured, double value) {}
