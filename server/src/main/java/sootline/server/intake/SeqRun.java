package sootline.server.intake;

/**
 * Consecutive records of a stream, and the links at their two ends.
 *
 * @param prev the hash of the record before the first
 */
record SeqRun(long fromSeq, long toSeq, String prev, String lastHash) {}
