package sootline.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.demo.TwinBench;
import sootline.hal.serial.PseudoTerminal;
import sootline.system.Mosquitto;
import sootline.system.Program;
import sootline.system.Site;

/** Prints what a running unit takes of a board, with the targets in brackets. */
class FootprintBenchmark {
  private static final int SETTLE_S = 45;
  private static final int WINDOW_S = 60;

  @TempDir Path folder;

  @Test
  void shareOfACore() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder, "");
        PseudoTerminal copy = PseudoTerminal.open();
        Site site = new Site(folder, folder.resolve("data"));
        Program unit = site.configure("[mqtt]\nurl = '" + broker.url() + "'").run();
        Program cat =
            new Program(folder, 0, Map.of(), "sh", "-c", "exec cat $0 >/dev/null", copy.path())) {
      site.play(() -> sent(copy, site.idle(1.5)));
      Thread.sleep(SETTLE_S * 1000);
      Usage unitBefore = Usage.of(unit.pid());
      Usage catBefore = Usage.of(cat.pid());
      Thread.sleep(WINDOW_S * 1000);
      double own = Usage.of(unit.pid()).corePctSince(unitBefore);
      double peer = Usage.of(cat.pid()).corePctSince(catBefore);
      assertThat(unit.status().at("/channels/opacity/quality").asText()).isEqualTo("ok");
      System.out.printf(
          "Footprint: %.2f %% of a core, cat %.2f %%: %.2f points more (2.5)%n",
          own, peer, own - peer);
      System.out.printf("Footprint: only monitoring, %.1f MiB%n", Usage.of(unit.pid()).peakMib());
    }
  }

  private static String sent(PseudoTerminal terminal, String line) {
    try {
      terminal.write((line + "\r\n").getBytes(US_ASCII));
      return line;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A polled meter says when it is warm, so a test needs no quarter of an hour's wait. */
  @Test
  void memoryWithEverythingOn() throws Exception {
    Path trace = Watched.synthetic("nte", folder.resolve("nte.csv"), 1);
    Path sheet = Watched.synthetic("nte-sheet", folder.resolve("nte.toml"));
    Queue<String> typed = new ConcurrentLinkedQueue<>();
    try (Mosquitto broker = new Mosquitto(folder, "");
        TwinBench twin =
            new TwinBench("nht-6", Optional.of(folder.resolve("port")), Optional.empty());
        Site site = new Site(folder, folder.resolve("data"))) {
      List.of("opacity 0", "drive 0 650 1", "plug").forEach(twin::obey);
      site.play(
          () -> {
            Optional.ofNullable(typed.poll()).ifPresent(twin::obey);
            twin.advance();
            return site.idle(20);
          });
      String meter = twin.configuration().substring(twin.configuration().indexOf("[[source]]"));
      site.configure(meter + "\n[mqtt]\nurl = '" + broker.url() + "'");
      Files.writeString(
          site.config,
          Files.readString(site.config)
              .replaceFirst(
                  "fields = .*", "fields = ['intake_temp', 'exhaust_temp', 'load', 'torque']"));
      try (Watched watched = new Watched(site, pct -> typed.add("opacity " + pct))) {
        System.out.println("Footprint: the page's first load, " + watched.firstLoad() + " (150)");
        snapTest(watched, typed);
        assertThat(broker.records()).anyMatch(record -> record.contains("\"type\":\"check\""));
        System.out.printf("Footprint: everything on, %.1f MiB (96)%n", watched.peakMib());
        double judgeMib = watched.upload(trace, sheet);
        System.out.printf(
            "Footprint: with an upload of %.0f MB, %.1f MiB, and its judge %.1f MiB%n",
            Files.size(trace) / 1e6, watched.peakMib(), judgeMib);
      }
    }
  }

  private static void snapTest(Watched watched, Queue<String> typed) throws Exception {
    watched.enterFilters();
    watched.makeChecks();
    typed.add("stack");
    watched.command(
        "start",
        "{'sheet':{'procedure':'snap','jurisdiction':'epa','vehicle':{'plate':'SIM 1'},"
            + "'engine':{'model_year':2004,'rated_power_hp':350}}}");
    while (!ended(watched.unit.awaitStatus(now -> ended(now) || cued(now, "press")))) {
      typed.add("drive 100 2250 1.3");
      watched.unit.awaitStatus(now -> ended(now) || cued(now, "release"));
      typed.add("drive 0 650 2.5");
    }
    watched.check("zero", "{}", 0);
    watched.fetchPassed("certificate.html");
  }

  private static boolean cued(JsonNode status, String cue) {
    return status.at("/test/progress/mode").asText().equals(cue);
  }

  private static boolean ended(JsonNode status) {
    return !status.at("/test/phase").asText().equals("running");
  }
}
