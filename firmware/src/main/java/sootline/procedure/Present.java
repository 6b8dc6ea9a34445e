package sootline.procedure;

/**
 * What a unit knows of the engine as a live test starts.
 *
 * @param speedRpm NaN if it has no reading
 * @param vin as the engine broadcasts it; empty if it does not
 * @param oilTempC the same; NaN if it does not
 */
public record Present(double speedRpm, String vin, double oilTempC) {}
