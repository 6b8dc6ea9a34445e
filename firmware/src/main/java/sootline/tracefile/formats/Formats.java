package sootline.tracefile.formats;

import java.util.List;
import java.util.Optional;
import sootline.tracefile.bytes.ByteSource;
import sootline.tracefile.cells.Dialect;
import sootline.tracefile.columns.Mapping;
import sootline.tracefile.columns.Remarks;
import sootline.tracefile.table.HeaderSearch;
import sootline.tracefile.table.Heading;
import sootline.tracefile.table.Layout;
import sootline.tracefile.table.Line;
import sootline.tracefile.table.PlainTable;

/** Tells a file's format from its first line. */
public final class Formats {
  private static final int TOA5_HEADER_LINES = 4;
  private static final int TOP_LINES = 24;
  private static final int SAMPLE_LINES = 120;

  private Formats() {}

  /** Empty if the text has no rows of numbers. */
  public static Optional<Layout> of(ByteSource source, Mapping mapping, Remarks remarks) {
    Dialect dialect = Dialect.of(source.worksheet().isPresent() ? '\t' : ',');
    List<Line> top = Line.first(TOP_LINES, source, dialect);
    String first =
        top.stream().filter(line -> !line.comment()).findFirst().map(Line::text).orElse("");
    if (first.startsWith("LabVIEW Measurement")) {
      boolean commas = top.stream().anyMatch(line -> line.text().startsWith("Separator,"));
      return Labview.layout(source, Dialect.of(commas ? ',' : '\t'), mapping, remarks);
    }
    if (first.startsWith("(") && Candump.isFrame(first)) {
      return Optional.of(Candump.layout(source, mapping, remarks));
    }
    OtherCanLogs.refuse(top, remarks);
    if (!top.isEmpty() && top.get(0).cell(0).text().equals("TOA5")) {
      return toa5(source, dialect)
          .map(h -> new PlainTable(source, h, mapping, remarks).layout("TOA5"));
    }
    return new HeaderSearch(source, mapping)
        .find()
        .map(heading -> new PlainTable(source, heading, mapping, remarks).layout("table"));
  }

  /** A Campbell table has four header lines: the logger, names, units and processing. */
  private static Optional<Heading> toa5(ByteSource source, Dialect dialect) {
    List<Line> lines = Line.first(SAMPLE_LINES, source, dialect);
    long top = lines.get(0).number();
    List<Line> header =
        lines.stream().filter(line -> line.number() < top + TOA5_HEADER_LINES).toList();
    List<Line> rows = lines.stream().skip(header.size()).filter(Line::isData).toList();
    if (rows.isEmpty() || header.size() < 2) {
      return Optional.empty();
    }
    Line names = header.get(1);
    List<String> units =
        header.size() > 2 && header.get(2).number() == top + 2 ? header.get(2).texts() : List.of();
    List<String> texts = header.stream().map(Line::text).toList();
    return Optional.of(
        new Heading(dialect, names.number(), names.texts(), units, texts, List.of(), rows));
  }
}
