package sootline.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import sootline.input.BadInput;
import sootline.input.Toml;
import sootline.procedure.Analysis;
import sootline.procedure.Sheet;
import sootline.procedure.catalog.Procedures;
import sootline.smoke.Block;
import sootline.store.record.Sha256;
import sootline.store.record.TraceHash;
import sootline.store.record.TracePart;

/** Rebuilds each test's trace from its parts, and computes its result again. */
final class Rejudge {
  private final Verification outcome;
  private final Map<String, SortedMap<Integer, JsonNode>> parts = new LinkedHashMap<>();
  private final Map<String, RecordLine> results = new LinkedHashMap<>();

  Rejudge(Verification outcome) {
    this.outcome = outcome;
  }

  /** Takes a record. A test is judged, and forgotten, as soon as all of it has come. */
  void accept(RecordLine line) {
    boolean isPart = line.type().equals("trace");
    if (!isPart && !line.type().equals("result")) {
      return;
    }
    String id = line.data().path("test_id").asText();
    SortedMap<Integer, JsonNode> own = parts.computeIfAbsent(id, unused -> new TreeMap<>());
    if (isPart) {
      own.put(line.data().path("part").asInt(), line.data());
    } else {
      results.put(id, line);
    }
    RecordLine result = results.get(id);
    if (result != null && own.size() == result.data().path("trace").path("parts").asInt()) {
      results.remove(id);
      parts.remove(id);
      fault(result.data(), own.values())
          .ifPresentOrElse(
              problem -> outcome.fault(result, problem),
              () -> outcome.confirm(id, result.data().path("verdict").asText()));
    }
  }

  private static Optional<String> fault(JsonNode result, Collection<JsonNode> parts) {
    String text = result.path("sheet").asText();
    if (!Sha256.of(text).equals(result.path("sheet_sha256").asText())) {
      return Optional.of("names another sheet than the one that it holds");
    }
    List<String> channels = TracePart.channels(result.path("trace"));
    try {
      Sheet sheet = Procedures.sheet(Toml.parse("its sheet", text));
      Analysis analysis = Procedures.begin(sheet, channels);
      TraceHash hash = new TraceHash(channels);
      for (JsonNode part : parts) {
        Block rows = TracePart.rows(part);
        if (!rows.channels().equals(channels)) {
          return Optional.of("has a trace part with other channels");
        }
        hash.add(rows);
        analysis.accept(rows);
      }
      if (!hash.finish().equals(result.path("trace").path("sha256").asText())) {
        return Optional.of("names another trace than its parts give");
      }
      return Difference.between(result, analysis.finish(sheet).toJson())
          .map(difference -> "does not follow from its trace: " + difference);
    } catch (BadInput | IllegalArgumentException e) {
      return Optional.of("cannot be computed again: " + e.getMessage());
    }
  }

  /**
   * Reports the tests that stayed incomplete.
   *
   * @param chainsChecked whether any record that should not be missing has been reported already
   */
  void finish(boolean chainsChecked) {
    parts.forEach(
        (id, own) -> {
          RecordLine result = results.get(id);
          if (result == null) {
            outcome.note("test " + id + " has no result here yet");
          } else if (chainsChecked) {
            outcome.note("test " + id + " was not computed again: part of its trace is not here");
          } else {
            int absent = 1;
            while (own.containsKey(absent)) {
              absent++;
            }
            outcome.fault(result, "rests on trace part " + absent + ", which is missing");
          }
        });
  }
}
