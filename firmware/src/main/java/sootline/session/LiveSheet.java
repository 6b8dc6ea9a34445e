package sootline.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import sootline.calibration.Calibration;
import sootline.calibration.Check;
import sootline.calibration.Filter;
import sootline.calibration.Meter;
import sootline.calibration.Stage;
import sootline.calibration.Target;
import sootline.hal.SourceInfo;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.input.Toml;
import sootline.json.Json;
import sootline.procedure.Present;
import sootline.procedure.Procedure;
import sootline.procedure.Result;
import sootline.procedure.Sheet;
import sootline.procedure.catalog.Procedures;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.meter.Checks;
import sootline.procedure.meter.Demand;
import sootline.procedure.meter.MeterKeys;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.Recheck;
import sootline.procedure.rule.Doubt;

/**
 * The sheet of a live test: the technician's, with everything that the unit knows for itself
 * written over it. The result follows from its text, just as it does under {@code analyze}.
 */
final class LiveSheet {
  private static final String NAME = GivenSheet.NAME;
  private static final String METER = Group.METER.name();

  private final ObjectNode tree;
  private final List<Procedure> procedures;
  private final Set<String> confirmers = new LinkedHashSet<>();

  LiveSheet(ObjectNode tree, List<Procedure> procedures) {
    this.tree = tree;
    this.procedures = procedures;
  }

  /** Fills in the meters. Any checks that the technician's sheet claims are thrown away. */
  static LiveSheet of(ObjectNode given, List<Procedure> procedures, List<Meter> meters, long now) {
    ObjectNode tree = given.deepCopy();
    Table shape = Json.table(NAME, tree);
    shape.requireTable(Group.TEST.name());
    int listed = shape.tables(METER).size();
    tree.remove("trace");
    LiveSheet sheet = new LiveSheet(tree, procedures);
    sheet
        .test()
        .remove(
            List.of(Sheet.INTERRUPTED.name(), Sheet.SIMULATED.name(), Sheet.CONFIRMED_BY.name()));
    if (tree.path(METER).isObject()) {
      tree.set(METER, Json.array().add(tree.get(METER)));
    }
    ArrayNode entries = tree.withArrayProperty(METER);
    List<String> replaced =
        List.of(
            Checks.BEFORE.group().name(),
            Checks.AFTER.group().name(),
            Recheck.GROUP.name(),
            MeterKeys.WARM_UP.name(),
            MeterKeys.OWN_WARM_UP.name(),
            MeterKeys.LASTING_DAYS.name(),
            MeterKeys.CHANNEL.name());
    entries.forEach(entry -> ((ObjectNode) entry).remove(replaced));
    if (listed > 0 && !meters.isEmpty() && listed != meters.size()) {
      throw new BadInput(
          "%s: lists %d [[meter]], and this unit has %d; list each of the unit's"
              .formatted(NAME, listed, meters.size()));
    }
    for (Meter meter : meters) {
      if (entries.size() < meter.place()) {
        entries.addObject();
      }
      sheet.describe(meter, now);
    }
    return sheet;
  }

  private void describe(Meter meter, long now) {
    ObjectNode entry = entry(meter);
    SourceInfo info = meter.source().info();
    boolean fullFlow = info.kind() == SourceInfo.MeterKind.FULL_FLOW;
    OptionalDouble path = info.pathLengthM();
    // A full-flow meter's path is the pipe of the day; any other's is its own cell.
    if (path.isPresent() && !(fullFlow && MeterKeys.PATH.names().stream().anyMatch(entry::has))) {
      entry.remove(MeterKeys.PATH.names()).put(MeterKeys.PATH.name(), path.getAsDouble());
    }
    if (!fullFlow) {
      entry.put(MeterKeys.KIND.name(), Table.word(info.kind()));
    }
    if (meter.place() != meter.number()) {
      entry.put(MeterKeys.CHANNEL.name(), meter.name());
    }
    entry.put(MeterKeys.WARM_UP.name(), Math.floor(meter.poweredS(now) / 6) / 10);
  }

  /** Adds what the procedure wants to know of the engine, and each check that counts under it. */
  void complete(Calibration calibration, Present present, double lastingDays) {
    Sheet parsed = parse();
    parsed.plan().filledIn(present).forEach(this::fillIn);
    MeterRules rules = parsed.needs().checks();
    for (Meter meter : calibration.meters()) {
      meter.checksBefore(rules).forEach(this::add);
      if (rules.inTheField()) {
        entry(meter)
            .putIfAbsent(MeterKeys.MODEL.name(), tree.textNode(meter.source().info().name()));
      }
      if (meter.vouchesForItsWarmUp(rules)) {
        entry(meter).put(MeterKeys.OWN_WARM_UP.name(), true);
      }
      for (Demand demand : rules.demands().stream().filter(Demand::lasts).toList()) {
        entry(meter).put(MeterKeys.LASTING_DAYS.name(), (int) lastingDays);
        addLasting(meter, rules, demand, calibration.targets(demand.subject()));
      }
    }
  }

  /** Sets a key of a top-level table. An empty text or list takes it out. */
  void fillIn(Key<?> key, Object value) {
    JsonNode node = Json.tree(value);
    if (!(node.isTextual() ? node.asText().isEmpty() : node.isArray() && node.isEmpty())) {
      tree.withObjectProperty(key.group().name()).set(key.name(), node);
    } else if (tree.get(key.group().name()) instanceof ObjectNode table) {
      table.remove(key.name());
    }
  }

  /** Adds a check made before or after the test. */
  void add(Check check) {
    add(
        check.meter(),
        check.stage() == Stage.BEFORE ? Checks.BEFORE : Checks.AFTER,
        check.target(),
        check.finding().reading());
  }

  /** Adds the checks of a kind that lasts for days, with the day of the oldest. */
  private void addLasting(Meter meter, MeterRules rules, Demand demand, List<Target> targets) {
    List<LocalDate> days = new ArrayList<>();
    for (Target target : targets) {
      meter
          .lastPassed(target)
          .ifPresent(
              passed -> {
                days.add(passed.day());
                if (meter.checkBefore(target, rules).isEmpty()) {
                  add(meter, Checks.BEFORE, target, passed.reading());
                }
              });
    }
    days.stream()
        .min(Comparator.naturalOrder())
        .ifPresent(
            day -> checks(meter, Checks.BEFORE).put(demand.dateKey().name(), day.toString()));
  }

  /** Before the test, zero and span were set exactly. */
  private void add(Meter meter, Checks.Keys keys, Target target, double reading) {
    Filter filter = target.filter();
    if (filter != null) {
      checks(meter, keys)
          .withArrayProperty(keys.filters().name())
          .add(filter.toJson().put("read", reading));
    } else {
      checks(meter, keys)
          .put(target.name(), keys.equals(Checks.BEFORE) ? target.expectedPct() : reading);
    }
  }

  void addRecheck(Check check, RowMaker.Blank blank) {
    entry(check.meter())
        .withArrayProperty(Recheck.GROUP.name())
        .addObject()
        .put(Recheck.START.name(), blank.startS())
        .put(Recheck.END.name(), blank.endS())
        .put(check.target().name(), check.finding().reading());
  }

  /** Says why a check after the test stands refused, if one does. */
  void setRefusal(Meter meter, Optional<String> reason) {
    ObjectNode after = checks(meter, Checks.AFTER);
    reason.ifPresentOrElse(
        words -> after.put(MeterKeys.REFUSED.name(), words),
        () -> after.remove(MeterKeys.REFUSED.name()));
  }

  void confirm(Doubt doubt, String who) {
    Key<Boolean> key = doubt.settledBy().orElseThrow();
    ObjectNode table =
        key.group().equals(Group.METER)
            ? (ObjectNode) tree.path(METER).path(doubt.meter() - 1)
            : tree.withObjectProperty(key.group().name());
    table.put(key.name(), true);
    creditConfirmationsTo(who);
  }

  /** Names one more person who vouches for the sheet's confirmations, if it has any. */
  void creditConfirmationsTo(String who) {
    if (hasConfirmation(tree)) {
      confirmers.add(who);
      set(Sheet.CONFIRMED_BY, String.join(", ", confirmers));
    }
  }

  private static boolean hasConfirmation(JsonNode node) {
    return node.propertyStream()
            .anyMatch(each -> each.getKey().endsWith("_confirmed") && each.getValue().asBoolean())
        || node.valueStream().anyMatch(LiveSheet::hasConfirmation);
  }

  /** Sets a key of the {@code [test]} table. */
  void set(Key<?> key, Object value) {
    test().set(key.name(), Json.tree(value));
  }

  void setIfAbsent(Key<?> key, String value) {
    test().putIfAbsent(key.name(), tree.textNode(value));
  }

  /** The same sheet, to try a change on. */
  LiveSheet draft() {
    return new LiveSheet(copy(), procedures);
  }

  ObjectNode copy() {
    return tree.deepCopy();
  }

  String text() {
    return Toml.write(tree);
  }

  Sheet parse() {
    return Procedures.sheet(Toml.parse(NAME, text()), procedures);
  }

  /** The result of a test that cannot be judged. It needs no sheet that today's rules accept. */
  ObjectNode unjudged(String why) {
    String name = tree.path("procedure").asText().strip().toLowerCase(Locale.ROOT);
    int revision =
        procedures.stream()
            .filter(each -> each.name().equals(name))
            .mapToInt(Procedure::revision)
            .findAny()
            .orElse(1);
    String engine = tree.path(Group.ENGINE.name()).path(Sheet.ENGINE_ID.name()).asText();
    return Result.unjudged(
        name, revision, engine, test().path(Sheet.SIMULATED.name()).asBoolean(), why);
  }

  private ObjectNode test() {
    return tree.withObjectProperty(Group.TEST.name());
  }

  private ObjectNode checks(Meter meter, Checks.Keys keys) {
    return entry(meter).withObjectProperty(keys.group().name());
  }

  private ObjectNode entry(Meter meter) {
    return (ObjectNode) tree.path(METER).path(meter.place() - 1);
  }
}
