package sootline.campaign;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** How one generated test came out. */
record Trial(Regime regime, List<String> kinds, Finding finding, String account) {
  private static final String DUMP = System.getProperty("sootline.campaign.dump", "");

  enum Finding {
    HELD,
    /** A damaged test passed. */
    PASSED,
    /** A smoky test was not a FAIL even before its damage. */
    NO_BASELINE,
    FLIPPED,
    VOIDED,
    NOT_VOIDED,
    /** A breach voided, but another criterion was named first. */
    MISNAMED
  }

  /** Notes a finding, and on request keeps the files of any but {@code HELD}. */
  static Trial of(long seed, Specimen test, List<Kind> kinds, Answer answer, Finding finding) {
    Order order = test.order();
    List<String> names = kinds.stream().map(Kind::name).toList();
    if (finding == Finding.HELD) {
      return new Trial(order.regime, names, finding, "");
    }
    String account =
        "%s seed %d, %s at %d Hz, %s engine, %s: %s%s"
            .formatted(
                finding,
                seed,
                order.regime.procedure,
                order.rateHz,
                order.failing ? "failing" : "passing",
                names,
                answer.verdict(),
                answer.messages().stream().map(m -> "\n    " + m).collect(Collectors.joining()));
    if (!DUMP.isEmpty()) {
      dump(Path.of(DUMP, finding + "-" + seed), test, account);
    }
    return new Trial(order.regime, names, finding, account);
  }

  private static void dump(Path folder, Specimen test, String account) {
    try {
      Files.createDirectories(folder);
      Files.writeString(folder.resolve("trace.csv"), test.trace().csv());
      Files.writeString(folder.resolve("sheet.toml"), test.sheet().toml());
      Files.writeString(
          folder.resolve("truth.txt"),
          "%s%n%s%n%s%n".formatted(account, test.smoky(), test.modes()).replace("], ", "],\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
