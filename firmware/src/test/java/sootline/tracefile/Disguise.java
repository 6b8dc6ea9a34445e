package sootline.tracefile;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Saves a clean federal trace in a random mix of the forms that labs use. */
final class Disguise {
  private static final LocalDateTime START = LocalDateTime.parse("2026-03-31T23:52:10");

  /** A column: its name, its unit, and its cell in a clean row. */
  private record Column(String name, String unit, Function<String[], String> cell) {}

  private final Random random;
  private final boolean workbook;
  private final String separator;
  private final boolean spaced;
  private final boolean decimalComma;
  private final DecimalFormat numbers;

  Disguise(long seed) {
    random = new Random(seed);
    workbook = random.nextInt(10) == 0;
    separator = pick(",", ",", ";", "\t", "   ");
    spaced = separator.startsWith(" ") && !workbook;
    decimalComma = !separator.equals(",") && random.nextBoolean();
    numbers =
        new DecimalFormat(
            pick("0.############", "#,##0.0###########"),
            DecimalFormatSymbols.getInstance(Locale.ROOT));
  }

  byte[] of(String clean) {
    List<Column> columns = columns();
    List<List<String>> table = new ArrayList<>();
    if (random.nextBoolean()) {
      table.addAll(
          List.of(
              List.of("Prüfstand 3"),
              List.of("Rated speed", "2200"),
              List.of("# exported at 09:15"),
              List.of()));
    }
    String style = pick("%s [%s]", "%s (%s)", "%s_%s", "row");
    UnaryOperator<String> casing =
        pick(
            text -> text,
            text -> text.toUpperCase(Locale.ROOT),
            text -> text.toLowerCase(Locale.ROOT));
    table.add(
        columns.stream()
            .map(
                each ->
                    casing.apply(
                        each.unit.isEmpty() || style.equals("row")
                            ? each.name
                            : style.formatted(each.name, each.unit)))
            .toList());
    if (style.equals("row")) {
      table.add(columns.stream().map(each -> each.unit.isEmpty() ? "-" : each.unit).toList());
    }
    boolean emptyRows = random.nextBoolean();
    for (String line : clean.lines().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      table.add(columns.stream().map(column -> column.cell.apply(cells)).toList());
      if (emptyRows && random.nextInt(50) == 0) {
        table.add(Collections.nCopies(spaced ? 0 : columns.size(), ""));
      }
    }
    if (random.nextBoolean()) {
      table.addAll(
          List.of(List.of(), List.of("Summary"), List.of("Mean", number("4.5"), number("1200.5"))));
    }
    return workbook ? new Xlsx().sheet("Data", table).bytes() : text(table);
  }

  private List<Column> columns() {
    List<Column> columns = new ArrayList<>(time());
    String percent = pick("", "", "%", " %");
    columns.add(
        pick(
            new Column(
                pick("Opacity", "Smoke Opacity", "Smoke"),
                pick("%", ""),
                row -> number(row[1], value -> value, percent)),
            new Column("Transmittance", "%", row -> number(row[1], value -> 100 - value, percent)),
            new Column(
                "k",
                pick("1/m", "m-1"),
                row -> number(row[1], value -> -Math.log(1 - value / 100) / Desk.PATH_M, ""))));
    columns.add(
        new Column(
            pick("RPM", "Engine Speed", "Speed"), pick("rpm", "1/min", ""), row -> number(row[2])));
    columns.add(
        new Column(
            pick("Throttle", "Pedal", "Pedal Position"), pick("%", ""), row -> number(row[3])));
    columns.add(
        pick(
            new Column("Torque", pick("N·m", "Nm"), row -> number(row[4])),
            new Column("Torque", "lb-ft", row -> number(row[4], value -> value / 1.3558179483, "")),
            new Column(
                "Power",
                "kW",
                row ->
                    number(
                        row[4],
                        value -> value * Double.parseDouble(row[2]) * Math.PI / 30_000,
                        ""))));
    if (random.nextBoolean()) {
      columns.addAll(
          List.of(
              new Column("Status", "", row -> "OK"),
              new Column("Fuel", "°C", row -> number("38.5"))));
    }
    if (random.nextBoolean()) {
      Collections.shuffle(columns, random);
    }
    return columns;
  }

  private List<Column> time() {
    Column date = stamp("Date", pick("yyyy-MM-dd", "dd.MM.yyyy", "M/d/yyyy", "dd/MM/yyyy"));
    Column clock =
        stamp("Time", decimalComma ? "HH:mm:ss,SSS" : pick("HH:mm:ss.S", "h:mm:ss.SS a"));
    return pick(
        List.of(
            new Column(pick("Time", "Elapsed Time"), pick("s", "sec", ""), row -> number(row[0]))),
        List.of(new Column("Time", "ms", row -> number(row[0], value -> value * 1000, ""))),
        List.of(new Column("Time", "min", row -> number(row[0], value -> value / 60, ""))),
        List.of(
            stamp(
                "Timestamp",
                pick(
                    "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'",
                    "yyyy-MM-dd HH:mm:ss.S",
                    "M/d/yyyy H:mm:ss.S"))),
        spaced ? List.of(clock) : List.of(date, clock),
        List.of(clock));
  }

  private static Column stamp(String name, String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    return new Column(
        name,
        "",
        row -> format.format(START.plusNanos(Math.round(Double.parseDouble(row[0]) * 1e9))));
  }

  private String number(String clean) {
    return number(clean, value -> value, "");
  }

  private String number(String clean, UnaryOperator<Double> conversion, String suffix) {
    if (clean.isEmpty()) {
      return spaced ? "NaN" : "";
    }
    String text = numbers.format(BigDecimal.valueOf(conversion.apply(Double.parseDouble(clean))));
    return (decimalComma ? text.replace(',', '_').replace('.', ',').replace('_', '.') : text)
        + suffix;
  }

  private byte[] text(List<List<String>> table) {
    String end = pick("", separator) + pick("\n", "\r\n", "\r");
    boolean quoteAll = random.nextInt(5) == 0;
    String text =
        table.stream()
            .map(
                row ->
                    row.stream()
                        .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator, "", end)))
            .collect(Collectors.joining());
    String encoding = pick("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    String mark = encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "";
    byte[] bytes = (mark + text).getBytes(Charset.forName(encoding));
    return random.nextInt(4) == 0 ? Desk.gzip(bytes) : bytes;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
