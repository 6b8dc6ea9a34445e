package sootline.calibration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.meter.Subject;

/** What a check has in the beam: clean air, a shutter or a filter. */
public record Target(Subject subject, double expectedPct, @Nullable Filter filter) {
  public static final Target ZERO = new Target(Subject.ZERO, 0, null);
  public static final Target SPAN = new Target(Subject.SPAN, 100, null);

  public static Target of(Filter filter) {
    return new Target(Subject.FILTER, filter.certified(), filter);
  }

  /** Such as {@code zero} or {@code filter ND-10}. */
  public String name() {
    return Table.word(subject) + (filter == null ? "" : " " + filter.serial());
  }

  public ObjectNode toJson() {
    ObjectNode json = Json.object().put("kind", Table.word(subject));
    return filter == null ? json : json.setAll(filter.toJson());
  }
}
