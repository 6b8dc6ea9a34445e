package sootline.procedure.dynamometer.cell;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Key;
import sootline.procedure.rule.Band;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Rule;

/**
 * A figure of the test cell, with the limit that each text sets on it. Under a text that has none,
 * or whose own we have not read, it is only recorded.
 */
record CellFigure(String id, Key<Double> key, Map<CycleText, Rule> rules) {
  CellFigure(String id, Key<Double> key) {
    this(id, key, Map.of());
  }

  CellFigure in(CycleText text, Band allowed, String section) {
    Map<CycleText, Rule> more = new HashMap<>(rules);
    more.put(text, new Rule(id, key.label(), allowed, key.unit(), section));
    return new CellFigure(id, key, more);
  }

  /** A limit of both the federal and the California text. */
  CellFigure inBoth(Band allowed, String section) {
    return in(CycleText.FEDERAL, allowed, section).in(CycleText.CALIFORNIA, allowed, section);
  }

  Optional<Rule> rule(CycleText text) {
    return Optional.ofNullable(rules.get(text));
  }

  /** Its key, whose help gives this text's limit. */
  Key<?> keyUnder(CycleText text) {
    return key.help(
        rule(text)
            .map(rule -> (rule.allowed() + " " + key.hint()).strip())
            .orElse("only recorded"));
  }

  /** Judges it if the sheet gives it. */
  Optional<Criterion> judge(CycleText text, Entries entries) {
    return rule(text).filter(rule -> entries.has(key)).map(rule -> rule.judge(entries.get(key)));
  }
}
