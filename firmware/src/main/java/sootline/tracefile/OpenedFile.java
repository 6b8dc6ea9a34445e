package sootline.tracefile;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.tracefile.bytes.ByteSource;
import sootline.tracefile.bytes.SavedFile;
import sootline.tracefile.cells.Words;
import sootline.tracefile.columns.Mapping;
import sootline.tracefile.columns.Remarks;
import sootline.tracefile.formats.Formats;
import sootline.tracefile.table.Layout;
import sootline.tracefile.table.Rows;

/** The table that a file holds, how it is laid out, and what had to be assumed. */
record OpenedFile(SavedFile file, ByteSource source, Layout layout, Remarks remarks) {
  private static final double LATEST_S = 1e10;

  /** In a workbook, takes the one worksheet with smoke in it; failing that, the first table. */
  static OpenedFile of(SavedFile file, Mapping mapping) {
    List<ByteSource> all = file.sources();
    List<ByteSource> sources = wanted(file, all, mapping);
    List<OpenedFile> tables = new ArrayList<>();
    List<BadInput> refusals = new ArrayList<>();
    for (ByteSource source : sources) {
      Remarks remarks = new Remarks(file.name());
      try {
        Formats.of(source, mapping, remarks)
            .ifPresent(layout -> tables.add(new OpenedFile(file, source, layout, remarks)));
      } catch (BadInput refusal) {
        refusals.add(refusal); // The sheet's mapping fits only the worksheet that it is for.
      }
    }
    List<OpenedFile> smoky =
        tables.stream().filter(each -> each.layout.assignment().hasSmoke()).toList();
    List<OpenedFile> traces = smoky.stream().filter(each -> each.layout.timed()).toList();
    if (traces.size() > 1) {
      throw new BadInput(
          "%s: the worksheets %s each hold a trace; name one as worksheet in the sheet's [trace] table"
              .formatted(file.name(), titles(traces.stream().map(OpenedFile::source).toList())));
    }
    if (traces.isEmpty() && !refusals.isEmpty()) {
      throw refusals.get(0);
    }
    if (tables.isEmpty()) {
      throw noRows(file);
    }
    OpenedFile chosen = (!traces.isEmpty() ? traces : !smoky.isEmpty() ? smoky : tables).get(0);
    List<ByteSource> others = all.stream().filter(source -> !source.equals(chosen.source)).toList();
    if (!others.isEmpty()) {
      chosen.remarks.note(
          "only the worksheet %s is read, and not %s"
              .formatted(titles(List.of(chosen.source)), titles(others)));
    }
    return chosen;
  }

  static BadInput noRows(SavedFile file) {
    return new BadInput(
        file.name()
            + ": has no rows of numbers under a header; export the readings as a table such as"
            + " time_s,opacity_pct,speed_rpm");
  }

  /** The present row's time, if a clock could show it. */
  double secondsOf(Rows rows) {
    if (!(Math.abs(rows.seconds()) < LATEST_S)) {
      throw remarks.error("line " + rows.line() + ": its time is centuries away; correct it");
    }
    return rows.seconds();
  }

  /** The file and its form, for the record. */
  ObjectNode toJson() {
    ObjectNode json = Json.object().put("file", file.name()).put("bytes", file.size());
    json.setAll(layout.form());
    if (!source.wrapping().isEmpty()) {
      json.put("wrapping", source.wrapping());
    }
    source.worksheet().ifPresent(title -> json.put("worksheet", title));
    return json;
  }

  private static List<ByteSource> wanted(SavedFile file, List<ByteSource> all, Mapping mapping) {
    if (mapping.worksheet().isEmpty() || all.get(0).worksheet().isEmpty()) {
      return all;
    }
    String title = mapping.worksheet().get();
    List<ByteSource> named =
        all.stream()
            .filter(source -> source.worksheet().orElse("").equalsIgnoreCase(title))
            .toList();
    if (named.isEmpty()) {
      throw new BadInput(
          "%s: has no worksheet %s; set the sheet's trace.worksheet to one of %s"
              .formatted(file.name(), Words.quoted(title), titles(all)));
    }
    return named;
  }

  private static String titles(List<ByteSource> sources) {
    return sources.stream()
        .map(source -> Words.quoted(source.worksheet().orElse("")))
        .collect(Collectors.joining(", "));
  }
}
