package sootline.hal;

/**
 * How a source is configured, as three texts that serve only to be compared. They tell what a
 * change of its settings leaves standing.
 *
 * @param whole every key
 * @param place the keys that say which instrument it is, and so whether that is still warm
 * @param scaling the keys that turn its signal into a reading, for which alone a check holds
 */
public record Setup(String whole, String place, String scaling) {
  /** Of a source that no table describes. */
  public static final Setup NONE = new Setup("", "", "");
}
