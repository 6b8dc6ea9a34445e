package sootline.procedure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * What a procedure found in a trace.
 *
 * @param details the procedure's own keys of the result, such as {@code cycles}
 * @param loadChangesS judged moments at which the smoke of any engine changes
 */
public record Findings(
    List<Value> values,
    List<Criterion> criteria,
    List<String> warnings,
    ObjectNode details,
    List<Double> loadChangesS) {}
