package sootline.tracefile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import sootline.input.BadInput;
import sootline.input.Text;
import sootline.provisioning.FileErrors;
import sootline.smoke.Block;
import sootline.smoke.Notch;
import sootline.smoke.Trace;

/** A clean CSV file. */
final class TraceFile {
  private TraceFile() {}

  static Trace read(Path file, String name) {
    try {
      List<String> lines = Text.decode(Files.readAllBytes(file)).lines().toList();
      List<String> channels =
          Arrays.stream(lines.get(0).split(","))
              .skip(1)
              .map(column -> column.replaceAll("_(pct|rpm|nm|c|kpa|g_kg)$", ""))
              .toList();
      Block rows = new Block(channels, lines.size());
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        rows.add(
            number(cells[0]),
            Arrays.stream(cells).skip(1).mapToDouble(TraceFile::number).toArray());
      }
      return Trace.of(rows);
    } catch (IOException e) {
      throw FileErrors.explain(file, e);
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new BadInput(name + ": is not a clean trace; save it as CSV", e);
    }
  }

  private static double number(String cell) {
    return cell.isEmpty()
        ? Double.NaN
        : Notch.ofWord(cell).map(n -> (double) n.code()).orElseGet(() -> Double.parseDouble(cell));
  }
}
