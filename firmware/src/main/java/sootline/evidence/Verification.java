package sootline.evidence;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import sootline.json.Json;

/** What a verification found. Faults are kept in the order of the file. */
public final class Verification {
  private static final int MOST_LISTED = 10;

  private final List<Fault> faults = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Test> tests = new LinkedHashMap<>();
  private final Map<String, Revised> revised = new LinkedHashMap<>();
  private final Set<String> devices = new TreeSet<>();
  private long faultCount;
  private long records;
  private long repeats;
  private boolean simulated;

  /** {@code seq} is 0 where the fault is a file's, or the record is past reading. */
  private record Fault(long line, String stream, long seq, String message) {}

  /** A test's recorded verdict, and what is known of it, which reads on from the verdict. */
  record Test(String verdict, String standing) {}

  /**
   * What today's rules make of a test that was judged under another revision.
   *
   * @param todaysRevision 0 for a procedure that this release does not know
   * @param verdict empty if they refuse its sheet
   */
  record Revised(
      int revision, int todaysRevision, Optional<String> verdict, List<String> reasons) {}

  Verification() {}

  public boolean whole() {
    return faultCount == 0;
  }

  /** Whether today's rules give every test of another revision the verdict that it has. */
  public boolean verdictsStand() {
    return tests.entrySet().stream()
        .noneMatch(
            test ->
                revised.containsKey(test.getKey())
                    && !revised
                        .get(test.getKey())
                        .verdict
                        .equals(Optional.of(test.getValue().verdict)));
  }

  long records() {
    return records;
  }

  void count(RecordLine line) {
    records++;
    devices.add(line.json().path("device").asText());
    simulated |= line.json().path("simulated").asBoolean();
  }

  void countRepeat() {
    repeats++;
  }

  void confirm(String testId, Test test) {
    tests.put(testId, test);
  }

  void confirm(String testId, String verdict, Revised today) {
    String gives =
        today
            .verdict
            .map(word -> (word.equals(verdict) ? "also give " : "give ") + word)
            .orElse("refuse it");
    String why =
        today.reasons.isEmpty() || today.verdict.equals(Optional.of(verdict))
            ? ""
            : ": " + today.reasons.get(0).replaceAll("\\p{Cntrl}", " ");
    tests.put(
        testId,
        new Test(
            verdict,
            "is authentic, by revision %d of its rules; today's %s%s"
                .formatted(today.revision, gives, why)));
    revised.put(testId, today);
  }

  String standingOf(String testId) {
    return Objects.requireNonNull(tests.get(testId)).standing;
  }

  void note(String text) {
    notes.add(text);
  }

  void fault(RecordLine line, String problem) {
    String name =
        line.seq() == 0
            ? "the record at line " + line.number()
            : "record seq %d (%s, line %d)"
                .formatted(line.seq(), plain(line.type()), line.number());
    add(new Fault(line.number(), line.stream(), line.seq(), name + " " + problem));
  }

  void fault(long line, String stream, long seq, String problem) {
    add(new Fault(line, stream, seq, "record seq " + seq + " of stream " + stream + " " + problem));
  }

  void fileFault(String message) {
    add(new Fault(Long.MAX_VALUE, "", 0, message));
  }

  /** A forged record's words must not steer the terminal. */
  private static String plain(String type) {
    return type.matches("[a-z]{1,16}") ? type : "unknown type";
  }

  private void add(Fault fault) {
    faultCount++;
    faults.add(fault);
    faults.sort(Comparator.comparingLong(Fault::line));
    if (faults.size() > MOST_LISTED) {
      faults.remove(MOST_LISTED);
    }
  }

  /** The lines to show a person, the verdict first. */
  public List<String> text() {
    List<String> lines = new ArrayList<>();
    if (whole()) {
      lines.add(
          "OK: %d records of %s are whole and true%s"
              .formatted(
                  records,
                  String.join(", ", devices),
                  repeats > 0 ? "; " + repeats + " repeats were ignored" : ""));
      tests.forEach(
          (id, test) -> lines.add("  test " + id + ": " + test.verdict + " " + test.standing));
      notes.forEach(note -> lines.add("  note: " + note));
      if (simulated) {
        lines.add("  note: the readings were simulated");
      }
    } else {
      faults.forEach(
          fault -> lines.add((lines.isEmpty() ? "FAILED: " : "  also: ") + fault.message()));
      if (faultCount > faults.size()) {
        lines.add("  and " + (faultCount - faults.size()) + " more");
      }
    }
    return lines;
  }

  public ObjectNode toJson() {
    ObjectNode json = Json.object().put("ok", whole()).put("records", records);
    json.put("repeats", repeats).put("simulated", simulated).put("fault_count", faultCount);
    ArrayNode list = json.putArray("faults");
    for (Fault fault : faults) {
      ObjectNode entry = list.addObject().put("message", fault.message());
      if (fault.seq() > 0) {
        entry.put("stream", fault.stream()).put("seq", fault.seq());
      }
    }
    ObjectNode verdicts = json.putObject("tests");
    tests.forEach((id, test) -> verdicts.put(id, test.verdict));
    ObjectNode others = json.put("verdicts_stand", verdictsStand()).putObject("other_revisions");
    revised.forEach(
        (id, today) -> {
          ObjectNode entry =
              others
                  .putObject(id)
                  .put("revision", today.revision)
                  .put("todays_revision", today.todaysRevision);
          today.reasons.forEach(
              entry.put("todays_verdict", today.verdict.orElse(null)).putArray("reasons")::add);
        });
    notes.forEach(json.putArray("notes")::add);
    return json;
  }
}
