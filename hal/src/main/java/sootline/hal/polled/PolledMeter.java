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
import sootline.input.Table;

/** A polled opacimeter of one of the four makes. */
public final class PolledMeter implements LinkedDevice {
  private final Protocol protocol;
  private final boolean unfiltered;
  private final Endpoint endpoint;
  private final SourceInfo info;
  private final Polling polling;
  private final Arrears arrears;

  private PolledMeter(Table settings, Protocol protocol, boolean unfiltered) {
    this.protocol = protocol;
    this.unfiltered = unfiltered;
    endpoint = Endpoint.of(settings, 9600, Endpoint.NO_TCP_PORT);
    // With no pick-up fitted these meters send 0 rpm, so their other channels must be asked for.
    List<String> channels = Channel.picked(settings, protocol.channels(), List.of("opacity"));
    info = SourceSettings.read(settings, channels, MeterKind.PARTIAL_FLOW, protocol.pathLengthM());
    polling = Polling.of(settings, 20, 50, 0.45, "driver, " + endpoint.suspects());
    arrears = new Arrears(polling, false);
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
    return new PolledMeter(settings, Capelec.CAP3030, settings.flag("unfiltered", false));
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
