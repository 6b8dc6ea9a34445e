package sootline.hal.polled;

import java.util.List;
import sootline.hal.SourceInfo;
import sootline.hal.SourceInfo.MeterKind;
import sootline.hal.serial.Arrears;
import sootline.hal.serial.Endpoint;
import sootline.hal.serial.Exchange;
import sootline.hal.serial.Link;
import sootline.hal.serial.LinkedDevice;
import sootline.hal.serial.Polling;
import sootline.hal.source.Channel;
import sootline.hal.source.Feed;
import sootline.hal.source.SourceSettings;
import sootline.input.Setting;
import sootline.input.Table;

/** A polled opacimeter of one of the four makes. */
public final class PolledMeter implements LinkedDevice {
  private static final Endpoint.Keys PLACE = new Endpoint.Keys(9600, Endpoint.NO_TCP_PORT);
  private static final Polling.Keys POLLING = new Polling.Keys(20, 50, 0.45);
  private static final Setting UNFILTERED =
      Setting.flag("unfiltered", "Read before the meter's own filter").usually(false);

  /** With no pick-up fitted these meters send 0 rpm, so their other channels must be asked for. */
  private static final List<String> USUAL_CHANNELS = List.of("opacity");

  public static final List<Setting> NANHUA_KEYS = keys(Nanhua.NHT_6);
  public static final List<Setting> FULI_KEYS = keys(Fuli.FLB_100);
  public static final List<Setting> CAPELEC_KEYS = Setting.all(keys(Capelec.CAP3030), UNFILTERED);

  private final Protocol protocol;
  private final boolean unfiltered;
  private final Endpoint endpoint;
  private final SourceInfo info;
  private final Polling polling;
  private final Arrears arrears;

  private PolledMeter(Table settings, Protocol protocol, boolean unfiltered) {
    this.protocol = protocol;
    this.unfiltered = unfiltered;
    endpoint = PLACE.in(settings);

    List<String> channels = Channel.picked(settings, protocol.channels(), USUAL_CHANNELS);
    info = SourceSettings.read(settings, channels, MeterKind.PARTIAL_FLOW, protocol.pathLengthM());
    polling = POLLING.in(settings, "driver, " + endpoint.suspects());
    arrears = new Arrears(polling, false);
  }

  private static List<Setting> keys(Protocol protocol) {
    return Setting.all(
        PLACE.all(),
        List.of(Channel.pick(protocol.channels(), USUAL_CHANNELS)),
        POLLING.all(),
        SourceSettings.KEYS);
  }

  public static PolledMeter nht6(Table settings) {
    return new PolledMeter(settings, Nanhua.NHT_6, false);
  }

  public static PolledMeter mqy200(Table settings) {
    return new PolledMeter(settings, Nanhua.MQY_200, false);
  }

  public static PolledMeter flb100(Table settings) {
    return new PolledMeter(settings, Fuli.FLB_100, false);
  }

  public static PolledMeter cap3030(Table settings) {
    return new PolledMeter(settings, Capelec.CAP3030, UNFILTERED.flagIn(settings));
  }

  @Override
  public SourceInfo info() {
    return info;
  }

  @Override
  public Endpoint endpoint() {
    return endpoint;
  }

  @Override
  public boolean reportsWarmUp() {
    return true;
  }

  @Override
  public boolean canZeroItself() {
    return true;
  }

  @Override
  public String silenceCure() {
    return polling.silenceCure();
  }

  @Override
  public Step begin(Link link, Feed feed) {
    Exchange exchange = new Exchange(link, feed, polling, arrears);
    return exchange.pace(new Dialogue(protocol, unfiltered, info.channels(), exchange, feed)::turn);
  }
}
