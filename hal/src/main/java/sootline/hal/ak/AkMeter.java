package sootline.hal.ak;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import sootline.hal.SourceInfo;
import sootline.hal.ak.AkCommand.Answer;
import sootline.hal.serial.Arrears;
import sootline.hal.serial.AsciiNumber;
import sootline.hal.serial.Endpoint;
import sootline.hal.serial.Exchange;
import sootline.hal.serial.Link;
import sootline.hal.serial.LinkedDevice;
import sootline.hal.serial.Polling;
import sootline.hal.source.Feed;
import sootline.hal.source.NoValue;
import sootline.hal.source.Signal;
import sootline.hal.source.SourceSettings;
import sootline.input.Setting;
import sootline.input.Table;

/** An instrument that speaks AK. The command, and the fields of its reply, are settings. */
public final class AkMeter implements LinkedDevice {
  private static final AkCommand ASK_STATE = new AkCommand("ASTZ K0");
  private static final long SECOND = 1_000_000_000;
  private static final Endpoint.Keys PLACE = new Endpoint.Keys(9600, Endpoint.NO_TCP_PORT);
  private static final int MOST_HZ = 10;
  private static final Polling.Keys POLLING = new Polling.Keys(MOST_HZ, MOST_HZ, 1);
  private static final Setting COMMAND =
      Setting.text("command", "Command").usually("AKON").prominent();
  private static final Setting FIELD =
      Setting.number("field", "Place in the reply", 1, 100)
          .usually(1)
          .hint("Counted from the word after the status digit.")
          .prominent();
  private static final Setting SETUP =
      Setting.texts("setup", "Commands on connecting").hint("Such as SREM, SMGA.");
  private static final Setting REQUIRE_STATE =
      Setting.text("require_state", "Required state")
          .hint("A word that ASTZ must give, such as SMGA. A meter on standby may answer 0.")
          .prominent();
  private static final Setting STOP_ON_FAULT =
      Setting.flag("stop_on_fault", "Stop on a reported fault").usually(false);
  private static final List<Setting> OF_A_VALUE =
      Setting.all(List.of(FIELD), Signal.KEYS, List.of(NoValue.KEY));
  private static final Setting VALUES =
      Setting.tables("value", "Value", OF_A_VALUE)
          .hint("For several values in one reply, in place of the single one.");
  public static final List<Setting> KEYS =
      Setting.all(
          PLACE.all(),
          List.of(COMMAND, REQUIRE_STATE),
          OF_A_VALUE,
          List.of(SETUP, STOP_ON_FAULT, VALUES),
          POLLING.all(),
          SourceSettings.KEYS);

  private final Endpoint endpoint;
  private final AkCommand command;
  private final List<AkCommand> setup;
  private final Optional<String> requiredState;
  private final boolean stopOnFault;
  private final List<Signal> signals;
  private final int[] fields;
  private final SourceInfo info;
  private final List<NoValue> noValues;
  private final Polling polling;
  private final Arrears arrears;

  public AkMeter(Table settings) {
    endpoint = PLACE.in(settings);
    command = AkCommand.of(settings, COMMAND.key(), COMMAND.textIn(settings));
    setup =
        SETUP.textsIn(settings).stream().map(t -> AkCommand.of(settings, SETUP.key(), t)).toList();
    requiredState = REQUIRE_STATE.givenText(settings).map(String::strip);
    stopOnFault = STOP_ON_FAULT.flagIn(settings);
    List<Table> values = VALUES.tablesIn(settings);
    values = values.isEmpty() ? List.of(settings) : values;
    signals = values.stream().map(value -> Signal.of(value, settings)).toList();
    fields = values.stream().mapToInt(FIELD::wholeIn).toArray();
    info = SourceSettings.read(settings, Signal.channels(signals));
    noValues = values.stream().map(NoValue::of).toList();
    polling = POLLING.in(settings, "driver, " + endpoint.suspects());
    arrears = new Arrears(polling, false);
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
  public String silenceCure() {
    return polling.silenceCure();
  }

  @Override
  public Step begin(Link link, Feed feed) {
    Exchange exchange = new Exchange(link, feed, polling, arrears);
    return exchange.pace(new Dialogue(link, exchange, feed)::turn);
  }

  /** One connection: the setup, the state, and then a reading each turn. */
  private final class Dialogue {
    private final Link link;
    private final Exchange exchange;
    private final Feed feed;
    private int setupDone;
    private boolean inState;
    private long stateDueNanos;
    private long commandDueNanos;

    Dialogue(Link link, Exchange exchange, Feed feed) {
      this.link = link;
      this.exchange = exchange;
      this.feed = feed;
      commandDueNanos = now();
    }

    void turn() throws IOException {
      boolean setUpBefore = !setup.isEmpty() && setupDone == setup.size();
      int redials = link.redials();
      Optional<Answer> answer = ready() ? ask(command) : Optional.empty();
      if (setUpBefore && link.redials() != redials) {
        // The instrument may have restarted while the connection was closed.
        setupDone = 0;
        answer = ready() ? ask(command) : Optional.empty();
      }
      answer.ifPresent(this::read);
    }

    private boolean ready() throws IOException {
      for (; setupDone < setup.size(); setupDone++) {
        if (ask(setup.get(setupDone)).isEmpty()) {
          return false;
        }
      }
      if (requiredState.isPresent() && (!inState || now() - stateDueNanos >= 0)) {
        inState = false;
        ask(ASK_STATE).ifPresent(answer -> checkState(answer, requiredState.get()));
      }
      return requiredState.isEmpty() || inState;
    }

    private void checkState(Answer answer, String state) {
      inState = answer.words().contains(state);
      stateDueNanos = now() + Math.max(SECOND, 2 * polling.periodNanos());
      if (!inState) {
        feed.refused(
            "the instrument is in %s, not %s; start its measurement"
                .formatted(String.join(" ", answer.words()), state));
      }
    }

    private Optional<Answer> ask(AkCommand asked) throws IOException {
      feed.clock().sleep(Math.max(0, commandDueNanos - now()));
      commandDueNanos = now() + SECOND / MOST_HZ;
      Exchange.Reply reply = exchange.ask(asked.request(), asked);
      if (!reply.sound()) {
        return Optional.empty();
      }
      Answer answer = asked.answer(reply.bytes());
      feed.flags(answer.faultState() == 0 ? List.of() : List.of("fault-reported"));
      answer.refusal().ifPresent(feed::refused);
      return answer.refusal().isPresent() ? Optional.empty() : Optional.of(answer);
    }

    private void read(Answer answer) {
      if (stopOnFault && answer.faultState() != 0) {
        feed.refused("the instrument reports a fault; read it from its display");
        return;
      }
      for (int i = 0; i < fields.length; i++) {
        String word = fields[i] <= answer.words().size() ? answer.words().get(fields[i] - 1) : "";
        byte[] bytes = word.getBytes(StandardCharsets.ISO_8859_1);
        double number = AsciiNumber.parse(bytes, 0, bytes.length, '.');
        if (word.contains("#")) {
          feed.fault(i, "the instrument marks its value as doubtful; see its display");
        } else if (Double.isNaN(number)) {
          feed.fault(
              i,
              "field %d of the reply \"%.60s\" is not a number; check command and field"
                  .formatted(fields[i], String.join(" ", answer.words())));
        } else if (noValues.get(i).has(number)) {
          feed.fault(i, NoValue.reason(signals.get(i).channel()));
        } else {
          feed.put(i, signals.get(i).value(number));
        }
      }
      feed.send(now());
    }

    private long now() {
      return feed.clock().nanos();
    }
  }
}
