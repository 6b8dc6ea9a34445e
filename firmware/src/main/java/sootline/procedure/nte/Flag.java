package sootline.procedure.nte;

import sootline.smoke.Channels;
import sootline.smoke.Decimals;

/** What a gas analyser must know of an event (86.1370(e), (g)). None of it voids smoke. */
enum Flag {
  COOL_EXHAUST(Channels.EXHAUST_TEMP, 250, Double.POSITIVE_INFINITY, "exhaust under 250 °C"),
  AMBIENT(Channels.AMBIENT_TEMP, (55 - 32) / 1.8, 35, "ambient air outside 55 to 95 °F"),
  HUMIDITY(Channels.HUMIDITY, 7.14, 10.71, "humidity outside 7.14 to 10.71 g/kg");

  final String words;
  private final String channel;
  private final double low;
  private final double high;

  Flag(String channel, double low, double high, String words) {
    this.channel = channel;
    this.low = low;
    this.high = high;
    this.words = words;
  }

  boolean raisedIn(Second second) {
    double mean = second.mean(channel);
    return Decimals.under(mean, low) || Decimals.over(mean, high);
  }
}
