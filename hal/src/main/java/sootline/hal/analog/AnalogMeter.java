package sootline.hal.analog;

import java.io.IOException;
import java.sql.Connection;
import java.util.List;
import sootline.hal.SourceInfo;
import sootline.hal.board.Board;
import sootline.hal.source.Device;
import sootline.hal.source.Feed;
import sootline.hal.source.Pacer;
import sootline.hal.source.SourceSettings;
import sootline.input.Setting;
import sootline.input.Table;

/** The analog outputs of one or more instruments, read in turn through one converter. */
public final class AnalogMeter implements Device {
  private static final Setting INPUTS =
      Setting.tables("input", "Input", AnalogInput.KEYS).prominent();
  private static final Setting RATE = SourceSettings.rate(50, 100);
  private static final List<Setting> KEYS = Setting.all(List.of(INPUTS, RATE), SourceSettings.KEYS);
  public static final List<Setting> ADS_KEYS = Setting.all(Ads1115.KEYS, KEYS);
  public static final List<Setting> MCP_KEYS = Setting.all(Mcp3x08.KEYS, KEYS);

  private final Converter converter;
  private final List<AnalogInput> inputs;
  private final SourceInfo info;
  private final long periodNanos;

  private AnalogMeter(Table settings, Converter converter) {
    this.converter = converter;
    inputs =
        INPUTS.tablesIn(settings).stream()
            .map(input -> new AnalogInput(input, settings, converter))
            .toList();
    if (inputs.isEmpty()) {
      throw settings.missing(INPUTS.key(), "add a [[source.input]] table for each pin in use");
    }
    if (inputs.stream().map(AnalogInput::pin).distinct().count() < inputs.size()) {
      throw INPUTS.error(settings, "names a pin twice; give each signal its own");
    }
    info = SourceSettings.read(settings, inputs.stream().map(AnalogInput::channel).toList());
    periodNanos = SourceSettings.periodNanos(settings, RATE);
  }

  public static AnalogMeter ads1115(Table settings, Board board) {
    return new AnalogMeter(settings, Ads1115.of(settings, board));
  }

  public static AnalogMeter mcp3008(Table settings, Board board) {
    return new AnalogMeter(settings, Mcp3x08.of(settings, board, 10));
  }

  public static AnalogMeter mcp3208(Table settings, Board board) {
    return new AnalogMeter(settings, Mcp3x08.of(settings, board, 12));
  }

  @Override
  public SourceInfo info() {
    return info;
  }

  @Override
  public String place() {
    return converter.place();
  }

  @Override
  public Connection open(Feed feed) throws IOException {
    Converter.Open chip = converter.open(periodNanos / inputs.size(), feed.clock());
    Pacer cadence = new Pacer(feed.clock(), periodNanos);
    return Connection.of(cadence.pace(() -> scan(chip, feed)), chip::close);
  }

  private void scan(Converter.Open chip, Feed feed) throws IOException {
    long begunNanos = feed.clock().nanos();
    for (int i = 0; i < inputs.size(); i++) {
      AnalogInput input = inputs.get(i);
      input.report(chip.volts(input.pin(), input.topVolts()), feed, i);
    }
    feed.send(begunNanos + (feed.clock().nanos() - begunNanos) / 2);
  }
}
