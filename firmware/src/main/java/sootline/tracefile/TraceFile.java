package sootline.tracefile;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.smoke.Block;
import sootline.smoke.Channels;
import sootline.smoke.Trace;
import sootline.tracefile.columns.Assignment;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Quantity;
import sootline.tracefile.columns.Remarks;
import sootline.tracefile.columns.Use;
import sootline.tracefile.columns.Vocabulary;
import sootline.tracefile.table.Layout;
import sootline.tracefile.table.Rows;

/** A file's channels in a trace's own units. Each {@link #read} goes through the file again. */
final class TraceFile implements Trace {
  private static final int ROWS_IN_BLOCK = 4096;
  private static final long WORTH_A_THREAD_BYTES = 1 << 20;

  private final OpenedFile reading;
  private final Map<String, Double> pathsM;
  private final List<Use> uses;
  private long rows;
  private double firstS;
  private double lastS;

  /** Refuses a file that leaves a doubt. The paths are by opacity channel. */
  TraceFile(OpenedFile reading, Map<String, Double> pathsM) {
    this.reading = reading;
    this.pathsM = pathsM;
    Layout layout = reading.layout();
    Remarks remarks = reading.remarks();
    remarks.requireNoDoubt();
    if (!layout.timed()) {
      Optional<String> misfit = layout.assignment().misfit(Vocabulary.TIME);
      if (misfit.isPresent()) {
        throw remarks.error(
            misfit.get() + "; " + Assignment.giveUnit(Vocabulary.TIME, ColumnUnit.SECOND));
      }
      throw remarks.error(
          "has no time column among %s; name it as time in the sheet's [trace] table, or give rate_hz"
                  .formatted(layout.assignment().listing())
              + " there");
    }
    List<Use> all = layout.assignment().uses();
    boolean hasSpeed = all.stream().anyMatch(use -> use.channel().equals(Channels.SPEED));
    uses = all.stream().filter(use -> hasSpeed || use.quantity() != Quantity.POWER).toList();
  }

  @Override
  public List<String> channels() {
    return uses.stream().map(Use::channel).toList();
  }

  @Override
  public void read(Consumer<Block> reader) {
    List<Layout.Strand> strands =
        reading.layout().strands().stream()
            .filter(strand -> uses.stream().anyMatch(strand::holds))
            .toList();
    List<Conversion> conversions =
        uses.stream()
            .map(
                use ->
                    new Conversion(
                        use, pathsM.getOrDefault(use.channel(), Double.NaN), reading.remarks()))
            .toList();
    boolean power = uses.stream().anyMatch(use -> use.quantity() == Quantity.POWER);
    rows = 0;
    try (Rows source = MergedRows.of(strands)) {
      BlockFiller filler = new BlockFiller(reading, source, conversions, power);
      if (reading.file().size() >= WORTH_A_THREAD_BYTES) {
        new ReadAhead(filler, channels(), ROWS_IN_BLOCK).read(block -> pass(block, reader));
      } else {
        Block block = new Block(channels(), ROWS_IN_BLOCK);
        for (boolean more = true; more; pass(block, reader)) {
          more = filler.fill(block);
        }
      }
    }
    if (rows == 0) {
      throw OpenedFile.noRows(reading.file());
    }
    reading.file().requireUnchanged();
  }

  /** How the file was read, once it has been. */
  ObjectNode toJson() {
    ObjectNode json = reading.toJson().put("rows", rows);
    json.set("duration_s", Json.number(lastS - firstS, 6));
    channels().forEach(json.putArray("channels")::add);
    ArrayNode columns = json.putArray("columns");
    Stream.concat(reading.layout().clocks().stream(), uses.stream())
        .forEach(use -> columns.add(use.toJson()));
    reading.remarks().notes().forEach(json.putArray("notes")::add);
    return json;
  }

  private void pass(Block block, Consumer<Block> reader) {
    if (block.size() > 0) {
      firstS = rows == 0 ? block.times()[0] : firstS;
      lastS = block.times()[block.size() - 1];
      rows += block.size();
      reader.accept(block);
    }
  }
}
