package sootline.provisioning;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sootline.hal.drivers.Drivers;
import sootline.input.BadInput;
import sootline.input.Problem;
import sootline.input.Problems;
import sootline.input.Setting;
import sootline.input.Table;

/** Finds all that is wrong in some settings, where reading them stops at the first fault. */
public final class SettingFaults {
  /** How a fault in a password or a certificate is told. */
  private static final Pattern OF_AN_ITEM =
      Pattern.compile("\\w+: (\\w+\\.\\w+):? (.*)", Pattern.DOTALL);

  private SettingFaults() {}

  /** The first fault, with each key that is missing or out of its range among its problems. */
  static BadInput inAll(Table root, BadInput first) {
    return gathered(
        first,
        problems -> {
          for (SettingsTable section : SettingsTable.ALL) {
            if (!section.optional() || root.has(section.table())) {
              problems
                  .of(() -> section.in(root))
                  .ifPresent(table -> check(section.keys(), table, problems));
            }
          }
          problems
              .of(() -> root.tables(Configuration.SOURCES))
              .orElse(List.of())
              .forEach(source -> checkSource(source, problems));
        });
  }

  public static BadInput inSource(Table source, BadInput first) {
    return gathered(first, problems -> checkSource(source, problems));
  }

  private static BadInput gathered(BadInput first, Consumer<Problems> search) {
    Problems problems = new Problems();
    search.accept(problems);
    String message = String.valueOf(first.getMessage());
    Matcher item = OF_AN_ITEM.matcher(message);
    List<Problem> own =
        item.matches() ? List.of(new Problem(item.group(1), item.group(2))) : first.problems();
    return new BadInput(
        message, Stream.concat(own.stream(), problems.all().stream()).distinct().toList());
  }

  private static void checkSource(Table source, Problems problems) {
    Drivers.ALL.stream()
        .filter(driver -> source.value("driver").equals(Optional.of(driver.name())))
        .forEach(driver -> check(driver.keys().get(), source, problems));
  }

  private static void check(List<Setting> keys, Table table, Problems problems) {
    keys.forEach(key -> key.check(table, problems));
  }
}
