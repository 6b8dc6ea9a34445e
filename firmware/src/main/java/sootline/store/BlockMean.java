package sootline.store;

import java.time.Instant;

/**
 * One meter's opacity over one block of time.
 *
 * @param mean of the good seconds; NaN if there were none
 * @param max the highest one-second mean; NaN if there were none
 * @param coverage the share of seconds that were good, from 0 to 1
 */
public record BlockMean(String channel, Instant start, double mean, double max, double coverage) {}
