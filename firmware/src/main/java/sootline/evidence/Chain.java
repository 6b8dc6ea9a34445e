package sootline.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sootline.store.record.Head;

/** One stream's records: their order as they come, and at the end their links and gaps. */
final class Chain {
  private final String stream;
  private final long fromSeq;
  private final Verification outcome;
  private final Links links = new Links();
  private final Map<Long, Gap> gapsByStart = new HashMap<>();
  private @Nullable RecordLine late;
  private boolean pruningAllowed;
  private boolean lateStartAllowed;

  /** A range that the unit itself says it removed, with the links at its two ends. */
  private record Gap(long toSeq, long prev, long lastHash, boolean pruned) {}

  Chain(String stream, long fromSeq, Verification outcome) {
    this.stream = stream;
    this.fromSeq = fromSeq;
    this.outcome = outcome;
  }

  /** Delivered records may be gone from a database. A server has no such excuse. */
  void allowPruning() {
    pruningAllowed = true;
  }

  /** Of a damaged database's stream, only the undelivered end is carried over. */
  void allowLateStart() {
    lateStartAllowed = true;
  }

  /** Takes a record whose seal is good, and says whether it is new. */
  boolean add(RecordLine line) {
    long seq = line.seq();
    long hash = Links.digest(line.json().path("hash").asText());
    if (links.has(seq) && !links.isBroken(seq)) {
      if (links.hash(seq) != hash) {
        outcome.fault(line, "differs from an earlier record with the same seq");
      }
      // A replay fills a gap, then runs on into what was seen before. Moved records do not.
      late = late != null && seq > late.seq() ? null : late;
      outcome.countRepeat();
      return false;
    }
    if (seq > links.highest()) {
      reportLate();
    } else if (late == null && !links.has(seq)) {
      late = line;
    }
    links.put(seq, hash, Links.digest(line.json().path("prev").asText()), line.number());
    return true;
  }

  /** Notes that the next record is there but changed, so that it is not also called missing. */
  void addBroken(RecordLine line) {
    if (line.seq() == links.highest() + 1) {
      links.putBroken(line.seq(), line.number());
    }
  }

  void declare(JsonNode range, boolean pruned) {
    long prev = Links.digest(range.path("prev").asText());
    long lastHash = Links.digest(range.path("last_hash").asText());
    gapsByStart.put(
        range.path("from_seq").asLong(),
        new Gap(range.path("to_seq").asLong(), prev, lastHash, pruned));
  }

  private void reportLate() {
    if (late != null) {
      outcome.fault(late, "was reordered: it stands after a record that the unit made later");
      late = null;
    }
  }

  /** Follows the chain up to its last record, or to the seq that it is known to have reached. */
  void finish(long claimedEnd) {
    reportLate();
    if (links.highest() == 0) {
      return;
    }
    long end = Math.max(links.highest(), claimedEnd);
    long start = lateStartAllowed ? links.nextAfter(0) : fromSeq;
    if (start > 1) {
      outcome.note("stream " + stream + " is checked from seq " + start + " on");
    }
    long expected = start == 1 ? Links.digest(Head.NO_HASH) : Links.UNKNOWN;
    long declared = 0;
    for (long seq = start; seq <= end; ) {
      Gap gap = excusing(seq);
      if (gap != null && (!links.has(seq) || lacksAny(seq, gap.toSeq()))) {
        follow(expected, gap.prev(), seq);
        declared += gap.toSeq() - seq + 1;
        expected = gap.lastHash();
        seq = gap.toSeq() + 1;
      } else if (links.has(seq)) {
        follow(expected, links.prev(seq), seq);
        expected = links.hash(seq++);
      } else {
        seq = reportMissing(seq, end);
        expected = Links.UNKNOWN;
      }
    }
    if (declared > 0) {
      outcome.note(
          declared
              + " records of stream "
              + stream
              + " were removed by the unit to make room, and declared");
    }
  }

  private @Nullable Gap excusing(long seq) {
    Gap gap = gapsByStart.get(seq);
    return gap != null && (pruningAllowed || !gap.pruned()) ? gap : null;
  }

  /** Records that were in flight when the unit dropped them may have arrived all the same. */
  private boolean lacksAny(long from, long to) {
    for (long seq = from; seq <= to; seq++) {
      if (!links.has(seq)) {
        return true;
      }
    }
    return false;
  }

  private void follow(long expected, long prev, long seq) {
    if (expected != Links.UNKNOWN && prev != Links.UNKNOWN && expected != prev) {
      outcome.fault(lineAtOrAfter(seq), stream, seq, "does not follow from the record before it");
    }
  }

  /** Returns the seq after the missing ones. */
  private long reportMissing(long from, long end) {
    long next = Math.min(links.nextAfter(from), end + 1);
    for (long start : gapsByStart.keySet()) {
      next = start > from && start < next && excusing(start) != null ? start : next;
    }
    String more = next - from > 1 ? ", with those up to seq " + (next - 1) : "";
    String cure = from == 1 && next > 2 ? "; if the capture began there, give --from " + next : "";
    outcome.fault(lineAtOrAfter(from), stream, from, "is missing" + more + cure);
    return next;
  }

  private long lineAtOrAfter(long seq) {
    long next = links.nextAfter(seq - 1);
    return links.has(next) ? links.line(next) : links.line(links.highest()) + 1;
  }
}
