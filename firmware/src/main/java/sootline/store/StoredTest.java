package sootline.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.smoke.Trace;

/**
 * A finished test: its result as recorded, its sheet as TOML, and its trace, read on demand.
 *
 * @param device the id that the unit had when it signed the result
 * @param hash that of the result's record
 */
public record StoredTest(
    String id, String device, String hash, ObjectNode result, String sheet, Trace trace) {}
