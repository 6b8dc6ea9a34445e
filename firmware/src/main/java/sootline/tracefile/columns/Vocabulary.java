package sootline.tracefile.columns;

import static sootline.smoke.Channels.OPACITY;
import static sootline.smoke.Channels.SPEED;
import static sootline.smoke.Channels.THROTTLE;
import static sootline.smoke.Channels.TORQUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sootline.smoke.Channels;

/** The column names that we know, as patterns over their letters and digits. */
public final class Vocabulary {
  public static final String TIME = "time";
  public static final String DATE = "date";

  private static final String ENGINE = "(engine|eng|motor)?";
  private static final String METER = "(meter|stack|ch|no)?";
  private static final String TEMP = "(temp|temperature|t)";
  private static final String PRESSURE = "(abs|absolute)?(pressure|press|pres|p)(abs|absolute)?";

  /** Words that add nothing to a name. */
  private static final Pattern FILLER =
      Pattern.compile(
          "^(actual|act(?!ive)|measured|meas)(?=.)"
              + "|(?<=.)(actual|act|measured|meas|avg|mean|smp|value|val|reading|signal)$");

  /** Any other name with "opac" in it may be opacity, unless it is plainly about the meter. */
  private static final String LIKE_OPACITY =
      "(?!.*(limit|stat|temp|alarm|flag|ok|valid|fault|err|warn|zero|span|drift|min|max|peak|std"
          + "|path|range|serial|quality|setpoint|flow|press|volt|lamp|unit)).*opac.*";

  private static final String CLOCK = "(time(stamp)?|zeit|t|x)";
  private static final String TIMED =
      "((engine)?(speed|rpm|torque|power)|opa(c(ity)?)?|smoke|throttle|pedal|notch|drehzahl)[1-9]?";

  /** A clock that is named after its channel, as "Opacity time" is. */
  private static final Pattern OWN_CLOCK =
      Pattern.compile(CLOCK + "(?<after>" + TIMED + ")|(?<before>" + TIMED + ")" + CLOCK);

  static final List<Term> TERMS =
      List.of(
          Term.of(
              TIME,
              ColumnUnit.SECOND,
              "(elapsed|test|rel|relative|log|sample|unix|epoch|abs|absolute|local|utc|system|pc)?"
                  + "time(stamp|elapsed|ofday|utc)?|t|elapsed|secs?|seconds|epoch|utc|clock|tod"
                  + "|date(and)?time(stamp)?|(uhr)?zeit|temps|tiempo|heure|xvalue\\d*|(time(stamp)?|zeit)\\d+|"
                  + OWN_CLOCK.pattern()),
          Term.of(DATE, ColumnUnit.DAY, "date|datum|day|fecha"),
          Term.of(
              OPACITY,
              ColumnUnit.PERCENT,
              METER + "(exhaust|exh)?(smoke|(smoke)?opac(ity|imeter)?|opa|trübung)" + METER),
          Term.of(OPACITY, ColumnUnit.PERCENT, "n").vague(),
          Term.of(OPACITY, ColumnUnit.PERCENT, "(light|smoke)?trans(mittance|mission)" + METER)
              .holding(Quantity.TRANSMITTANCE),
          Term.of(OPACITY, ColumnUnit.PERCENT, "trans|tau").holding(Quantity.TRANSMITTANCE).vague(),
          Term.of(
                  OPACITY,
                  ColumnUnit.PER_METRE,
                  "(smoke|opacity)?k(factor|wert)?|smokedensity"
                      + "|(light)?(absorption|extinction)(coefficient|coeff?)?k?")
              .holding(Quantity.K)
              .unassumed(),
          Term.of(OPACITY, ColumnUnit.PER_METRE, "(smoke|(smoke)?opac(ity)?)" + METER)
              .holding(Quantity.K)
              .vague(),
          Term.of(Channels.FSN, ColumnUnit.FSN, "(smoke)?fsn|filtersmokenumber"),
          Term.of(Channels.FSN, ColumnUnit.FSN, "smoke(number)?").vague(),
          Term.of(OPACITY, ColumnUnit.PERCENT, LIKE_OPACITY),
          Term.of(SPEED, ColumnUnit.RPM, ENGINE + "(speed|spd|rpm|revs|drehzahl)"),
          Term.of(SPEED, ColumnUnit.RPM, "engine|eng|ne?|neng(ine)?").vague(),
          Term.of(SPEED, ColumnUnit.RPM, "(dyno|dynamometer|shaft|crank(shaft)?)(speed|rpm)")
              .secondChoice(),
          Term.of(
              THROTTLE,
              ColumnUnit.PERCENT,
              ENGINE
                  + "(throttle|thr|(accel|accelerator|acc|gas|throttle|fahr)?pedal|accelerator)"
                  + "(position|pos|demand|opening)?1?|tps|app"),
          Term.of(
              TORQUE,
              ColumnUnit.NEWTON_METRE,
              ENGINE + "(brake|net)?(torque|torq|trq|tq|drehmoment)"),
          Term.of(TORQUE, ColumnUnit.NEWTON_METRE, "(dyno|dynamometer|shaft)(torque|trq)")
              .secondChoice(),
          Term.of(TORQUE, ColumnUnit.NEWTON_METRE, "md?|load").vague(),
          Term.of(
                  TORQUE,
                  ColumnUnit.KILOWATT,
                  ENGINE + "(brake|net|dyno|shaft)?(power|pwr|leistung)")
              .holding(Quantity.POWER)
              .unassumed(),
          Term.of(TORQUE, ColumnUnit.HORSEPOWER, ENGINE + "(brake)?(horsepower|b?hp)")
              .holding(Quantity.POWER),
          Term.of(TORQUE, ColumnUnit.KILOWATT, ENGINE + "kw").holding(Quantity.POWER),
          Term.of(TORQUE, ColumnUnit.KILOWATT, "pe?").holding(Quantity.POWER).vague(),
          Term.of(Channels.NOTCH, ColumnUnit.NONE, "(throttle)?notch(position|pos|setting)?"),
          Term.of(
              Channels.REGEN_STATE,
              ColumnUnit.NONE,
              "(dpf)?regen(eration)?(state|status|active|flag)?"),
          Term.of(Channels.EMERGENCY_AECD, ColumnUnit.NONE, "emergency(vehicle)?aecd(active)?"),
          Term.of(Channels.STARTING, ColumnUnit.NONE, ENGINE + "(starting|cranking)"),
          Term.of("load", ColumnUnit.PERCENT, ENGINE + "(percent)?load").vague(),
          Term.of(
              Channels.MANIFOLD_TEMP,
              ColumnUnit.CELSIUS,
              "(intake|inlet)?manifold(air)?" + TEMP + "|imt"),
          Term.of(
              Channels.MANIFOLD_PRESSURE,
              ColumnUnit.KILOPASCAL,
              "(intake|inlet)?manifold" + PRESSURE + "|map"),
          Term.of(Channels.COOLANT_TEMP, ColumnUnit.CELSIUS, ENGINE + "coolant" + TEMP + "?|ect"),
          Term.of(Channels.EXHAUST_TEMP, ColumnUnit.CELSIUS, "(exhaust|exh)(gas)?" + TEMP + "|egt"),
          Term.of(Channels.AMBIENT_TEMP, ColumnUnit.CELSIUS, "(ambient|amb)(air)?" + TEMP),
          Term.of(Channels.OIL_TEMP, ColumnUnit.CELSIUS, ENGINE + "oil" + TEMP),
          Term.of(
              Channels.BAROMETER,
              ColumnUnit.KILOPASCAL,
              "baro(meter)?|(baro|barometric|ambient)" + PRESSURE),
          Term.of(Channels.HUMIDITY, ColumnUnit.GRAM_PER_KILOGRAM, "(absolute)?humidity").vague());

  private static final Set<String> INCIDENTAL =
      Set.of(
          "load",
          Channels.OIL_TEMP,
          Channels.EXHAUST_TEMP,
          Channels.AMBIENT_TEMP,
          Channels.HUMIDITY);

  private Vocabulary() {}

  /** Whether no verdict rests on a channel, so that a doubt about it does not stop the test. */
  public static boolean isIncidental(String channel) {
    return INCIDENTAL.contains(channel);
  }

  /** Whether a name is that of time or of any channel. */
  public static boolean knows(String name) {
    return Match.of(new Column(0, name, "", Content.NUMBER)).isPresent();
  }

  /** Whether it is one of the usual names, and not merely like one. */
  public static boolean knowsExactly(String name) {
    return Match.of(new Column(0, name, "", Content.NUMBER))
        .filter(match -> !match.term().names().pattern().equals(LIKE_OPACITY))
        .isPresent();
  }

  /** Whether a name is one of ours, and a unit one that it can have. */
  public static boolean measures(String name, String unit) {
    return !unit.isEmpty()
        && Match.of(new Column(0, name, unit, Content.NUMBER)).flatMap(Match::stated).isPresent();
  }

  /** Whether a column of time is named after a channel's column. */
  public static boolean times(Column clock, Column channel) {
    Matcher name = OWN_CLOCK.matcher(Label.of(clock.name()).key());
    if (!name.matches()) {
      return false;
    }
    String timed = name.group("after") != null ? name.group("after") : name.group("before");
    Optional<String> meant = Match.of(new Column(0, timed, "", Content.NUMBER)).map(Match::channel);
    return meant.isPresent() && meant.equals(Match.of(channel).map(Match::channel));
  }

  /** Whether two columns of time have one name, but for a number or a channel's. */
  public static boolean areAlike(Column first, Column second) {
    return Stream.of(first, second)
            .map(column -> Label.of(column.name()).key().replaceAll(TIMED + "|\\d", ""))
            .distinct()
            .count()
        == 1;
  }

  static boolean holdsTime(Column column) {
    return column.content() == Content.CLOCK
        || column.content() == Content.DATE_AND_CLOCK
        || (column.content() == Content.NUMBER
            && Match.of(column)
                .filter(match -> match.channel().equals(TIME) && match.fits())
                .isPresent());
  }

  /** A cell of a units row without its brackets; empty for a dash or the like. */
  public static String unitIn(String cell) {
    String unit = cell.replaceAll("^[(\\[{<]\\s*|\\s*[)\\]}>]$", "");
    return Label.isNoUnit(unit) ? "" : unit;
  }

  /** Every channel that a sheet can name. */
  static List<String> channels() {
    List<String> channels = new ArrayList<>(TERMS.stream().map(Term::channel).distinct().toList());
    for (int number = 2; number <= 9; number++) {
      channels.add(Channels.opacity(number));
      channels.add(regeneration(number));
    }
    return channels;
  }

  /** The terms of a channel, the direct one first. */
  static List<Term> termsOf(String channel) {
    String family = channel.replaceFirst("[2-9]", "");
    return TERMS.stream().filter(term -> term.channel().equals(family)).toList();
  }

  static String regeneration(int signal) {
    return signal == 1 ? Channels.REGEN_STATE : "regen" + signal + "_state";
  }

  static String withoutFiller(String key) {
    return FILLER.matcher(key).replaceAll("");
  }

  /** The unit that a column's header and units row both give, if they differ. */
  static Optional<String> conflictIn(Column column) {
    String inName = Label.of(column.name()).unit();
    Optional<ColumnUnit> named = ColumnUnit.of(inName);
    return ColumnUnit.of(column.unitBelow())
        .filter(below -> named.isPresent() && named.get() != below)
        .filter(below -> named.get().dimension() == below.dimension())
        .map(
            below ->
                "is in " + inName + " by its name, but in " + column.unitBelow() + " below it");
  }
}
