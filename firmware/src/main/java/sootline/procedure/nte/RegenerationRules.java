package sootline.procedure.nte;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import sootline.input.Table;
import sootline.procedure.Columns;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Rule;
import sootline.smoke.Channels;

/**
 * What a sheet says of the regeneration signals of 86.1370(d)(2).
 *
 * @param onOff the signals do not tell pending from active
 * @param fractions RF of the shift-day for each signal in turn; empty to take it from the trace
 * @param keepVoid events that may be voided are kept, as (d)(2)(v) allows
 */
record RegenerationRules(boolean onOff, List<Double> fractions, boolean keepVoid) {
  private static final Pattern SIGNAL = Pattern.compile("regen[2-9]?_state");
  private static final Rule RECORDED =
      Rule.that("nte.regeneration", "Regeneration signal", "recorded", "40 CFR 86.1370(d)(2)");

  private static final Group GROUP =
      Zone.GROUP.table("regeneration", "Regeneration", "Regeneration");
  private static final Key<Boolean> ON_OFF =
      Key.flag(GROUP, "on_off", "On/off signal")
          .help("any signal over 0 is then active regeneration");
  private static final Key<List<Double>> FRACTIONS =
      Key.<List<Double>>of(
              GROUP,
              "fraction",
              "Regeneration fraction",
              Measure.NONE,
              List.of(),
              (table, key, unused) -> fractions(table, key))
          .example(0.24)
          .help("RF of the shift-day; a list for several signals")
          .ofTheDay();
  private static final Key<Boolean> KEEP_VOID =
      Key.flag(GROUP, "keep_void_events", "Events that could be voided are kept");
  static final List<Key<?>> KEYS = List.of(ON_OFF, FRACTIONS, KEEP_VOID);

  static RegenerationRules of(Entries sheet) {
    return new RegenerationRules(sheet.get(ON_OFF), sheet.get(FRACTIONS), sheet.get(KEEP_VOID));
  }

  private static List<Double> fractions(Table table, String key) {
    List<Double> fractions =
        table.value(key).orElseThrow() instanceof List
            ? Arrays.stream(table.numbers(key)).boxed().toList()
            : List.of(table.number(key, -Double.MAX_VALUE, Double.MAX_VALUE).orElseThrow());
    if (fractions.stream().anyMatch(fraction -> fraction <= 0 || fraction > 1)) {
      throw table.error(key, "must be over 0 and at most 1; write 24 % as 0.24");
    }
    return fractions;
  }

  List<Regeneration> signalsIn(Columns columns) {
    List<Regeneration> signals = new ArrayList<>();
    for (String channel : columns.channels()) {
      if (SIGNAL.matcher(channel).matches()) {
        int place = channel.equals(Channels.REGEN_STATE) ? 0 : channel.charAt(5) - '1';
        double given = place < fractions.size() ? fractions.get(place) : Double.NaN;
        signals.add(new Regeneration(channel, columns.find(channel), onOff, given));
      }
    }
    return signals;
  }

  /** A sheet that describes a signal needs it in the trace. */
  Optional<Criterion> judge(List<Regeneration> signals) {
    int described = Math.max(fractions.size(), onOff ? 1 : 0);
    if (described == 0) {
      return Optional.empty();
    }
    return Optional.of(
        signals.size() >= described
            ? RECORDED.pass()
            : RECORDED.lacking(
                "the sheet describes a regeneration signal that the trace lacks (regen_state)"));
  }
}
