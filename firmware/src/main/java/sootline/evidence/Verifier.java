package sootline.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import sootline.input.BadInput;
import sootline.store.History;
import sootline.store.record.Head;
import sootline.store.record.Piece;

/** Checks that some records are whole and true, in one pass and with nothing but a public key. */
public final class Verifier {
  private final Seal seal;
  private final Scope scope;
  private final Verification outcome = new Verification();
  private final Rejudge tests = new Rejudge(outcome);
  private final Map<String, Chain> chains = new LinkedHashMap<>();
  private final Map<String, Long> claimedEnds = new LinkedHashMap<>();
  private final PieceSets pieces = new PieceSets();
  private Optional<ExportedTest> export = Optional.empty();
  private long lineNumber;

  /**
   * What a capture is meant to hold.
   *
   * @param fromSeq where its first stream begins
   * @param device the unit to look at, in a capture of several
   */
  public record Scope(long fromSeq, Optional<String> device) {
    public static final Scope WHOLE = new Scope(1, Optional.empty());
  }

  private Verifier(PublicKey key, Scope scope) {
    this.seal = new Seal(key);
    this.scope = scope;
  }

  /** Verifies a capture, an exported test, a database or a data folder. */
  public static Verification verify(Path place, PublicKey key, Scope scope) {
    Verifier verifier = new Verifier(key, scope);
    Path file = ExportedTest.recordsIn(place).orElse(place);
    if (RecordFile.isDatabase(file)) {
      verifier.readDatabase(file);
    } else {
      verifier.readLines(file, !file.equals(place));
    }
    if (verifier.outcome.records() == 0 && verifier.outcome.whole()) {
      throw new BadInput(
          place
              + ": holds no records"
              + scope.device().map(id -> " of " + id).orElse("")
              + "; give a database, an exported test, or the lines that mosquitto_sub saved");
    }
    return verifier.outcome;
  }

  private void readDatabase(Path file) {
    try (History history = History.open(file)) {
      Head head = history.head();
      history.eachRecord(line -> accept(line, true));
      history
          .misfiled()
          .ifPresent(
              seq ->
                  outcome.fileFault(
                      "the row of record seq "
                          + seq.replaceAll("\\D", "")
                          + " was changed, so lists and exports may miss it"));
      claimedEnds.put(head.stream(), head.seq());
      chains.forEach(
          (stream, chain) -> {
            chain.allowPruning();
            if (!stream.equals(head.stream())) {
              chain.allowLateStart();
            }
          });
    }
    finishChains();
  }

  private void readLines(Path file, boolean needsEveryFile) {
    RecordFile.eachLine(
        file,
        line -> {
          if (lineNumber == 0) {
            export = ExportedTest.headedBy(line, outcome);
          }
          accept(line, false);
        });
    if (export.isPresent()) {
      export.get().finish(file, needsEveryFile, lineNumber);
      tests.finish(false);
    } else {
      if (needsEveryFile && ExportedTest.hasOtherFiles(file)) {
        outcome.fileFault(
            file + " is not that of an exported test, so it vouches for no file beside it");
      }
      finishChains();
    }
  }

  private void accept(String text, boolean mustBeRecord) {
    RecordLine line = RecordLine.of(++lineNumber, text);
    JsonNode json = line.json();
    if (scope.device().filter(id -> !id.equals(json.path("device").asText(id))).isPresent()) {
      return;
    }
    Optional<Piece> piece = mustBeRecord ? Optional.empty() : Piece.in(json);
    if (piece.isPresent()) {
      pieces.add(piece.get()).ifPresent(whole -> acceptRecord(RecordLine.of(lineNumber, whole)));
    } else if (mustBeRecord || line.looksLikeRecord()) {
      acceptRecord(line);
    } else {
      // A status says how far the broker had taken the stream, which exposes a missing end.
      claimedEnds.merge(
          json.path("stream").asText(), json.path("delivered_seq").asLong(), Math::max);
    }
  }

  private void acceptRecord(RecordLine line) {
    Optional<String> broken = seal.fault(line);
    if (broken.isPresent()) {
      outcome.fault(line, broken.get());
      Optional.ofNullable(chains.get(line.stream())).ifPresent(chain -> chain.addBroken(line));
    } else if (chain(line.stream()).add(line)) {
      outcome.count(line);
      export.ifPresent(exported -> exported.accept(line));
      tests.accept(line);
      takeDeclaredGaps(line);
    }
  }

  private void takeDeclaredGaps(RecordLine line) {
    String name = line.data().path("name").asText();
    if (line.type().equals("alarm") && name.startsWith("records-")) {
      for (JsonNode range : line.data().path("ranges")) {
        chain(range.path("stream").asText()).declare(range, name.equals("records-pruned"));
      }
    }
  }

  private Chain chain(String stream) {
    long fromSeq = chains.isEmpty() ? scope.fromSeq() : 1;
    return chains.computeIfAbsent(stream, id -> new Chain(id, fromSeq, outcome));
  }

  private void finishChains() {
    chains.forEach((stream, chain) -> chain.finish(claimedEnds.getOrDefault(stream, 0L)));
    tests.finish(true);
  }
}
