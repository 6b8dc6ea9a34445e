package sootline.tracefile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sootline.input.BadInput;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;
import sootline.stack.OperatingSignal;
import sootline.stack.Slots.Operating;
import sootline.stack.Slots.Quality;
import sootline.tracefile.cells.Words;
import sootline.tracefile.columns.Assignment;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.Quantity;
import sootline.tracefile.columns.Remarks;
import sootline.tracefile.columns.Use;
import sootline.tracefile.table.Rows;

/** Finds and reads the columns of a file that a stack's report needs. */
final class StackColumns {
  private static final String OPERATING_NAMES =
      "(unit|engine|source|process|is)?(operating|running|online)(status|state|flag)?|(unit|engine|source|process)on";

  private static final Pattern TROUBLE =
      Pattern.compile(
          "cal|calibration|check|bad|invalid|ooc|(fault|fail|err|maint|out.of.control).*");

  private final Remarks remarks;
  private final Conversion opacity;
  private final Optional<Column> quality;
  private final Optional<Column> status;
  private final Optional<Column> operating;
  private final Optional<Conversion> speed;
  private final Optional<Column> simulated;
  private final Optional<OperatingSignal> signal;

  StackColumns(OpenedFile file, int meter, OptionalDouble operatingAbove) {
    remarks = file.remarks();
    Assignment assignment = file.layout().assignment();
    String channel = Channels.opacity(meter);
    Use smoke =
        use(assignment, channel)
            .filter(found -> found.quantity() != Quantity.K)
            .orElseThrow(
                () ->
                    remarks.error(
                        "has no column of %s in %% among %s; call it %s"
                            .formatted(channel, assignment.listing(), Channels.column(channel))));
    opacity = new Conversion(smoke, Double.NaN, remarks);
    quality = named(assignment, channel + "quality").or(() -> named(assignment, "quality"));
    status = named(assignment, "(opacity|meter|monitor)?(status|flag)");
    operating = named(assignment, OPERATING_NAMES);
    speed =
        use(assignment, Channels.SPEED)
            .filter(found -> operating.isEmpty())
            .map(found -> new Conversion(found, Double.NaN, remarks));
    simulated = named(assignment, "simulated");
    signal =
        operating
            .map(found -> OperatingSignal.CHANNEL)
            .or(() -> speed.map(found -> Channels.SPEED))
            .map(name -> OperatingSignal.found(name, operatingAbove));
    List<String> unread =
        assignment.columns().stream()
            .filter(column -> assignment.useOf(column).isEmpty() && !column.name().isBlank())
            .filter(
                column ->
                    file.layout().clocks().stream().noneMatch(use -> use.column().equals(column)))
            .filter(
                column ->
                    Stream.of(quality, status, operating, simulated)
                        .noneMatch(Optional.of(column)::equals))
            .map(Column::name)
            .filter(name -> !name.equals("clock_synchronised"))
            .limit(12)
            .toList();
    if (!unread.isEmpty()) {
      remarks.note("these columns are not read: " + String.join(", ", unread));
    }
  }

  private static Optional<Use> use(Assignment assignment, String channel) {
    return assignment.uses().stream().filter(use -> use.channel().equals(channel)).findFirst();
  }

  private static Optional<Column> named(Assignment assignment, String names) {
    return assignment.columns().stream()
        .filter(column -> squeezed(column.name().replaceFirst("[(\\[].*", "")).matches(names))
        .findFirst();
  }

  private static String squeezed(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  Optional<OperatingSignal> signal() {
    return signal;
  }

  double opacityPct(Rows rows) {
    return opacity.read(rows);
  }

  /** A word that we do not know vouches for nothing. */
  Quality quality(Rows rows) {
    // A status may be the plant's, so only a word that plainly means trouble counts there.
    String word =
        status
            .map(column -> word(rows, column))
            .filter(TROUBLE.asMatchPredicate())
            .or(() -> quality.map(column -> word(rows, column)))
            .orElse("");
    return switch (word) {
      case "", "ok", "good", "valid" -> Quality.OK;
      case "check", "cal", "calibration" -> Quality.CHECK;
      case "none" -> Quality.NONE;
      case "flagged" -> Quality.FLAGGED;
      default -> {
        remarks.note(
            "readings whose quality is " + Words.quoted(word) + " are not counted as good");
        yield Quality.FLAGGED;
      }
    };
  }

  Operating operating(Rows rows) {
    if (signal.isEmpty()) {
      return Operating.UNKNOWN;
    }
    return signal
        .get()
        .read(operating.isPresent() ? flag(rows, operating.get()) : speed.orElseThrow().read(rows));
  }

  private double flag(Rows rows, Column column) {
    double value = rows.value(column.index());
    String word = Double.isNaN(value) ? word(rows, column) : "";
    if (value < 0 || value > 1) {
      throw notAFlag(rows, column, Decimals.text(value, 3));
    }
    return switch (word) {
      case "", "nan", "na", "n/a", "#n/a", "null", "-" -> value;
      case "on", "yes", "y", "true", "running", "run" -> 1;
      case "off", "no", "n", "false", "stopped", "stop" -> 0;
      default -> throw notAFlag(rows, column, word);
    };
  }

  private BadInput notAFlag(Rows rows, Column column, String text) {
    return remarks.error(
        "line %d: %s holds %s; give 1 while the source operates, 0 while it does not, or nothing"
            .formatted(rows.line(), column.mention(), Words.quoted(text)));
  }

  boolean simulated(Rows rows) {
    return simulated.filter(column -> word(rows, column).equals("true")).isPresent();
  }

  private static String word(Rows rows, Column column) {
    return rows.text(column.index()).strip().toLowerCase(Locale.ROOT);
  }

  void finish() {
    opacity.finish();
  }
}
