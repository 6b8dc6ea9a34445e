package sootline.procedure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Value;

/**
 * What a procedure found in a trace.
 *
 * @param details the procedure's own keys of the result, such as {@code cycles}
 */
public record Findings(
    List<Value> values,
    List<Criterion> criteria,
    List<String> warnings,
    Account account,
    ObjectNode details) {}
