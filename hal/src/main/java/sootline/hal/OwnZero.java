package sootline.hal;

/** What became of a request that a meter zero itself. */
public sealed interface OwnZero {
  /** The meter confirmed the zero, and then gave this as its first opacity. */
  record Made(double readingPct) implements OwnZero {}

  record Failed(String causeAndCure) implements OwnZero {}
}
