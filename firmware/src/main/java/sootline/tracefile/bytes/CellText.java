package sootline.tracefile.bytes;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/**
 * A workbook's cell as text. Its format tells a date, a percentage, k or lb-ft from a plain number.
 */
final class CellText {
  private enum Shown {
    NUMBER,
    PERCENT,
    PER_METRE,
    POUND_FEET,
    DATE,
    CLOCK
  }

  /** Quoted text, escaped characters, padding, colours and locales; not "[h]". */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

  private static final double LAST_DAY = 2_958_465;

  /** A day count of fifteen digits is good to about 10 µs, so times go to the nearest 100 µs. */
  private static final long TICKS_PER_S = 10_000;

  private static final long TICKS_PER_DAY = 86_400 * TICKS_PER_S;

  private final LocalDateTime dayZero;
  private final Map<String, Shown> formats = new HashMap<>();

  CellText(boolean from1904) {
    dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  String of(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return number(number, shown(cell));
    }
    if (cell.getValue() instanceof Boolean flag) {
      return flag.toString();
    }
    String text = cell.getRawValue() == null ? "" : cell.getRawValue();
    return text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ').replace('"', '\'').strip();
  }

  private String number(BigDecimal number, Shown shown) {
    if (shown == Shown.PERCENT) {
      return unmistakable(number.scaleByPowerOfTen(2)) + "%";
    }
    if (shown == Shown.PER_METRE || shown == Shown.POUND_FEET) {
      return unmistakable(number) + (shown == Shown.PER_METRE ? " m-1" : " lb-ft");
    }
    double days = shown == Shown.NUMBER ? -1 : number.doubleValue();
    if (days < 0 || days > LAST_DAY) {
      return unmistakable(number);
    }
    long ticks = Math.round(days * TICKS_PER_DAY);
    if (shown == Shown.DATE && days >= 1) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
          dayZero.plus(ticks * 100, ChronoUnit.MICROS));
    }
    long seconds = ticks / TICKS_PER_S;
    return String.format(
        Locale.ROOT,
        "%d:%02d:%02d.%04d",
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60,
        ticks % TICKS_PER_S);
  }

  /** 1.450 could be read as thousands among text cells with decimal commas; 1.4500 cannot. */
  private static String unmistakable(BigDecimal number) {
    return (number.scale() == 3 ? number.setScale(4) : number).toString();
  }

  private Shown shown(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    if (format != null) {
      return formats.computeIfAbsent(format, CellText::shownBy);
    }
    return id == null ? Shown.NUMBER : shownByBuiltIn(id);
  }

  private static Shown shownBy(String format) {
    String codes = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.contains("%")) {
      return Shown.PERCENT;
    }
    String letters = format.toLowerCase(Locale.ROOT).replaceAll("[\"\\\\ ]", "");
    if (letters.matches(".*(1/m|m\\^?-1|m⁻¹)(?!\\p{L}).*")) {
      return Shown.PER_METRE;
    }
    if (letters.matches(".*(lb[fs]?\\W?ft|ft\\W?lb).*")) {
      return Shown.POUND_FEET;
    }
    if (codes.contains("y") || codes.contains("d")) {
      return Shown.DATE;
    }
    return codes.contains("h") || codes.contains("s") ? Shown.CLOCK : Shown.NUMBER;
  }

  /** The formats that a workbook may use without spelling them out. */
  private static Shown shownByBuiltIn(int id) {
    return switch (id) {
      case 9, 10 -> Shown.PERCENT;
      case 14, 15, 16, 17, 22 -> Shown.DATE;
      case 18, 19, 20, 21, 45, 46, 47 -> Shown.CLOCK;
      default -> Shown.NUMBER;
    };
  }
}
