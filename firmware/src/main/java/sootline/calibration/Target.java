package sootline.calibration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import sootline.input.Table;
import sootline.json.Json;

/** What a check has in the beam: clean air, a shutter or a filter. */
public record Target(Kind kind, double expectedPct, @Nullable Filter filter) {
  public static final Target ZERO = new Target(Kind.ZERO, 0, null);
  public static final Target SPAN = new Target(Kind.SPAN, 100, null);

  /** The three checks. */
  public enum Kind {
    ZERO,
    SPAN,
    FILTER
  }

  public static Target of(Filter filter) {
    return new Target(Kind.FILTER, filter.certified(), filter);
  }

  /** Such as {@code zero} or {@code filter ND-10}. */
  public String name() {
    return Table.word(kind) + (filter == null ? "" : " " + filter.serial());
  }

  public ObjectNode toJson() {
    ObjectNode json = Json.object().put("kind", Table.word(kind));
    return filter == null ? json : json.setAll(filter.toJson());
  }
}
