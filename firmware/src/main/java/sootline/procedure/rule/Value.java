package sootline.procedure.rule;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import sootline.json.Json;
import sootline.smoke.Decimals;

/**
 * A smoke value beside its limit.
 *
 * @param value unrounded, and without the deterioration factor
 * @param byMeter each meter's own value where each must comply; else empty
 */
public record Value(Limit limit, double value, List<Double> byMeter) {
  /** The value of one meter or of pooled ones; empty for NaN. */
  public static Optional<Value> of(Limit limit, double value) {
    return Double.isNaN(value) ? Optional.empty() : Optional.of(new Value(limit, value, List.of()));
  }

  /** The highest of meters that must each comply; empty when none has a value. */
  public static Optional<Value> worstOf(Limit limit, List<Double> byMeter) {
    return byMeter.stream()
        .filter(value -> !value.isNaN())
        .max(Double::compare)
        .map(worst -> new Value(limit, worst, byMeter.size() > 1 ? byMeter : List.of()));
  }

  public double reported() {
    double sum = value + limit.deterioration();
    double scale = Math.pow(10, limit.decimals());
    return limit.roundsDown()
        ? Math.floor((sum + Decimals.NOISE) * scale) / scale
        : Decimals.round(sum, limit.decimals());
  }

  public boolean judged() {
    return !Double.isNaN(limit.limit());
  }

  /** Equal to the limit complies. */
  public boolean overLimit() {
    return Decimals.over(reported(), limit.limit());
  }

  /** Of two values, the one that is further over its limit. */
  public Value worse(Value other) {
    return other.value - other.limit.limit() > value - limit.limit() ? other : this;
  }

  /** Such as "Peak (C) would be 59.2 %, against a limit of 50". */
  public String excess() {
    return "%s would be %s, against a limit of %s"
        .formatted(
            limit.label(),
            limit.amount(value + limit.deterioration()),
            Decimals.text(limit.limit(), 3));
  }

  /** The values by name. */
  public static ObjectNode toJson(List<Value> values) {
    ObjectNode json = Json.object();
    values.forEach(value -> value.writeTo(json.putObject(value.limit.name())));
    return json;
  }

  private void writeTo(ObjectNode json) {
    json.put("label", limit.label()).put("unit", limit.unit());
    json.set("value", Json.number(value, 9));
    putFigure(json, "reported", reported());
    if (judged()) {
      putFigure(json, "limit", limit.limit());
      json.put("within_limit", !overLimit());
    } else {
      json.putNull("limit").putNull("within_limit");
    }
    json.put("judged", judged()).put("limit_from", limit.fromSheet() ? "sheet" : "rule");
    if (limit.fromSheet() && Double.isNaN(limit.ruleLimit())) {
      json.putNull("rule_limit");
    } else if (limit.fromSheet()) {
      putFigure(json, "rule_limit", limit.ruleLimit());
    }
    if (limit.deterioration() > 0) {
      json.put("deterioration", limit.deterioration());
    }
    if (!byMeter.isEmpty()) {
      ArrayNode meters = json.putArray("by_meter");
      byMeter.forEach(each -> meters.add(Json.number(each, 9)));
    }
  }

  private void putFigure(ObjectNode json, String key, double figure) {
    if (limit.decimals() == 0 && figure == (int) figure) {
      json.put(key, (int) figure);
    } else {
      json.put(key, figure);
    }
  }
}
