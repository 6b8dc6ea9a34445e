package sootline.hal;

/**
 * What an engine broadcasts of itself, for a test's sheet.
 *
 * @param vin empty if it is not known
 * @param oilTempC NaN if it is not known
 */
public record EngineData(String vin, double oilTempC) {
  public static final EngineData NONE = new EngineData("", Double.NaN);
}
