package sootline.calibration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sootline.input.Table;
import sootline.json.Json;
import sootline.store.record.Head;

/** One finished check of one meter. */
public final class Check {
  private final Order order;
  private final Meter meter;
  private final Finding finding;
  private final long startNanos;
  private final long endNanos;
  private final boolean duringWarmUp;
  private final ObjectNode json;
  private volatile @Nullable Head recordedAt;

  /** {@code heading} holds the members that the caller knows: id, time and the like. */
  Check(
      Order order,
      Meter meter,
      Finding finding,
      long startNanos,
      long endNanos,
      ObjectNode heading) {
    this.order = order;
    this.meter = meter;
    this.finding = finding;
    this.startNanos = startNanos;
    this.endNanos = endNanos;
    duringWarmUp = meter.warmUpLeftS(startNanos) > 0;
    json = heading.setAll(order.target().toJson());
    json.put("meter", meter.number())
        .put("stage", Table.word(order.stage()))
        .put("outcome", Table.word(finding.outcome()));
    json.set("reading", Json.number(finding.reading(), 2));
    json.set("raw", Json.number(finding.raw(), 3));
    json.put("expected", order.target().expectedPct());
    json.set("deviation", Json.number(deviation(), 2));
    json.set("tolerance", Json.number(finding.tolerance(), 2));
    json.put("reason", finding.reason())
        .put("during_warm_up", duringWarmUp)
        .put("by", order.by())
        .put("simulated", meter.source().info().simulated());
    if (finding.doubtsZero()) {
      json.put("zero_in_doubt", true);
    }
    json.set("correction", meter.correctionJson());
  }

  public Target target() {
    return order.target();
  }

  public Stage stage() {
    return order.stage();
  }

  public Meter meter() {
    return meter;
  }

  public Finding finding() {
    return finding;
  }

  public long startNanos() {
    return startNanos;
  }

  public long endNanos() {
    return endNanos;
  }

  double deviation() {
    return finding.reading() - order.target().expectedPct();
  }

  boolean duringWarmUp() {
    return duringWarmUp;
  }

  /** The data of its record. Nobody may change it. */
  public ObjectNode toJson() {
    return json;
  }

  /** Where its record is. Any write that was handed in after the check finds it. */
  public Optional<Head> recordedAt() {
    return Optional.ofNullable(recordedAt);
  }

  void recorded(Head head) {
    recordedAt = head;
  }

  long id() {
    return json.path("id").asLong();
  }

  String by() {
    return order.by();
  }
}
