package sootline.tracefile;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import sootline.input.Toml;
import sootline.smoke.Trace;
import sootline.smoke.TraceText;
import sootline.tracefile.bytes.SavedFile;
import sootline.tracefile.columns.Mapping;

/** Saves a file in a test's folder, and reads it as the commands do. */
record Desk(Path folder) {
  static final double PATH_M = 0.127;

  Path save(byte[] bytes) {
    try {
      return Files.write(folder.resolve("trace"), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The clean CSV of a file, given the lines of the sheet's [trace] table. */
  String clean(byte[] file, String... mapping) {
    Trace trace = open(save(file), mapping);
    StringBuilder text = new StringBuilder(TraceText.header(trace.channels()));
    trace.read(rows -> TraceText.appendRows(rows, text));
    return text.toString();
  }

  String clean(String file, String... mapping) {
    return clean(utf8(file), mapping);
  }

  JsonNode inspect(byte[] file) {
    return Inspection.of(save(file), Optional.empty(), fraction -> {});
  }

  JsonNode inspect(String file) {
    return inspect(utf8(file));
  }

  static TraceFile open(Path file, String... mapping) {
    Mapping wishes = Mapping.of(Toml.parse("sheet.toml", "[trace]\n" + String.join("\n", mapping)));
    OpenedFile reading = OpenedFile.of(new SavedFile(file, "trace", fraction -> {}), wishes);
    return new TraceFile(reading, Map.of("opacity", PATH_M));
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
