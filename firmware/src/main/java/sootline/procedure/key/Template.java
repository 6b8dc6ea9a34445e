package sootline.procedure.key;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a commented sheet. Its checks are commented out, so an unedited one passes no engine. */
public final class Template {
  private static final String HEAD =
      """
      # %s
      # Replace the figures with your engine's. A line such as "# key = 1" is optional:
      # remove its "# " to use it.
      procedure = "%s"
      """;

  private Template() {}

  public static String of(String procedure, String title, List<Key<?>> keys) {
    StringBuilder text = new StringBuilder(HEAD.formatted(title, procedure));
    Map<Group, List<Key<?>>> groups = new LinkedHashMap<>();
    keys.stream()
        .filter(key -> key.filler() != Key.Filler.UNIT)
        .sorted(Comparator.comparingInt(key -> rank(key.group())))
        .forEach(key -> groups.computeIfAbsent(key.group(), unused -> new ArrayList<>()).add(key));
    groups.forEach(
        (group, own) -> {
          boolean optional = group.repeats() && !group.equals(Group.METER);
          if (!group.equals(Group.SHEET)) {
            text.append(group.help().isEmpty() ? "\n" : "\n# " + group.help() + ".\n")
                .append(optional ? "# " : "");
            text.append((group.repeats() ? "[[%s]]\n" : "[%s]\n").formatted(group.path()));
          }
          own.stream()
              .sorted(Comparator.comparing(key -> !key.isRequired()))
              .forEach(key -> text.append(line(key, optional || !key.isRequired())));
        });
    return text.toString();
  }

  /** TOML wants the sheet's own keys first, and a meter's tables after the meter. */
  private static int rank(Group group) {
    return group.equals(Group.SHEET)
        ? 0
        : group.equals(Group.METER) ? 2 : group.isBelow(Group.METER) ? 3 : 1;
  }

  private static String line(Key<?> key, boolean commented) {
    String symbol = key.measures().get(0).symbol();
    String comment =
        Stream.of(
                key.label() + (symbol.isEmpty() ? "" : ", " + symbol),
                key.names().stream()
                    .skip(1)
                    .map(name -> "or " + name)
                    .collect(Collectors.joining(" ")),
                String.join(" or ", key.choices()),
                key.hint())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    String mark = commented ? "# " : "";
    return "%-35s # %s\n"
        .formatted(
            mark + key.name() + " = " + key.exampleToml().replace("\n", "\n" + mark), comment);
  }
}
