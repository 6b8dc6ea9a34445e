package sootline.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.smoke.Trace;

/** A finished test: its result as recorded, its sheet as TOML, and its trace, read on demand. */
public record StoredTest(String id, ObjectNode result, String sheet, Trace trace) {}
