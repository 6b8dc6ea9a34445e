package sootline.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import sootline.appliance.Appliance;
import sootline.appliance.Shutdown;
import sootline.export.Period;
import sootline.export.RecordedStack;
import sootline.export.StackDossier;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.provisioning.Configuration;
import sootline.provisioning.MonitorSettings;
import sootline.provisioning.PanelSettings;
import sootline.report.StackHtml;
import sootline.report.StackText;
import sootline.stack.tally.StackReport;

/**
 * {@code sootline demo --stack}: the whole appliance beside a generator's stack, and its report.
 */
public final class StackDemo implements AutoCloseable {
  private static final ZoneId ZONE = ZoneId.of("America/Chicago");
  private static final long SECOND_NANOS = 1_000_000_000;

  private static final Map<String, Object> STACK =
      Map.of(
          "time_zone",
          ZONE.getId(),
          "limit_pct",
          20,
          "allowance_pct",
          27,
          "exit_path_m",
          1.5 * SimulatedGenerator.PATH_M,
          "upscale_pct",
          SimulatedGenerator.UPSCALE_PCT,
          "check_hour",
          7,
          "company",
          "Simulated site",
          "process",
          "Simulated diesel generator",
          "monitor",
          "Simulated opacity meter");

  private final SimulatedGenerator generator = new SimulatedGenerator();
  private final ZonedDateTime midnight = LocalDate.now(ZONE).minusDays(3).atStartOfDay(ZONE);
  private final SimulatedTime time =
      new SimulatedTime(midnight.with(GeneratorDays.START).toInstant());
  private final Configuration configuration;
  private Appliance appliance;

  private StackDemo(DemoPlace place) {
    configuration = configuration(place, generator);
    appliance = new Appliance(configuration, time, time);
  }

  /** The days are played as fast as they can be; {@code options} gives the speed afterwards. */
  public static void run(DemoOptions options, PrintWriter out) throws IOException {
    try (Shutdown shutdown = new Shutdown();
        DemoPlace place = new DemoPlace(options);
        StackDemo demo = new StackDemo(place)) {
      out.println("Sootline demo: three days of a simulated generator and its stack");
      if (!demo.play(shutdown, out)) {
        return;
      }
      demo.report(place, options.data().isPresent(), out);
      if (!options.once()) {
        String url = demo.appliance.servePanel(!options.login());
        out.println();
        place.describe(url, "sootline/generator/#", out);
        out.println("Report: " + url + "api/stack/report.html");
        out.println(
            "The unit goes on, and its beam gets what each check asks for. Press Ctrl-C to end.");
        while (!shutdown.askedWithin((long) (SECOND_NANOS / options.speed()))) {
          demo.second(true);
          demo.holdWhatIsAsked();
        }
      }
    }
  }

  /** False if it was told to end. */
  private boolean play(Shutdown shutdown, PrintWriter out) {
    if (appliance.store().history().periods().newest().isPresent()) {
      throw new BadInput(
          configuration.dataDir()
              + ": holds a stack's records already; give --data an empty folder");
    }
    Script script =
        new Script(time, (name, body, who) -> appliance.unit().catalogue().submit(name, body, who));
    new GeneratorDays(generator, script, time, midnight, this::offUntil, out).write();
    while (!script.finished() && !shutdown.askedWithin(0)) {
      script.advance();
      second(time.nanos() % (60 * SECOND_NANOS) == 0);
    }
    return script.finished();
  }

  private void offUntil(Instant morning) {
    appliance.close();
    time.pass(Duration.between(time.now(), morning).toNanos());
    appliance = new Appliance(configuration, time, time);
  }

  @Override
  public void close() {
    appliance.close();
  }

  private static Configuration configuration(DemoPlace place, SimulatedGenerator generator) {
    return new Configuration(
        "generator",
        place.data(),
        TestCell.QUOTA_BYTES,
        new PanelSettings("127.0.0.1", place.port(), List.of(), Optional.empty()),
        place.broker(),
        MonitorSettings.of(Table.of("demo", Map.of("stack", STACK))),
        List.of(generator),
        generator::outputs);
  }

  private void second(boolean shown) {
    time.pass(SECOND_NANOS);
    generator.advance(time.nanos());
    appliance.unit().step();
    if (shown) {
      appliance.unit().refreshStatus();
      TestCell.keepUp(appliance.store());
    }
  }

  private void holdWhatIsAsked() {
    JsonNode routine = appliance.unit().status().at("/stack/routine");
    generator.hold(
        routine.isObject()
            ? OptionalDouble.of(routine.at("/next/certified").asDouble())
            : OptionalDouble.empty());
  }

  private void report(DemoPlace place, boolean kept, PrintWriter out) throws IOException {
    second(false);
    second(true);
    appliance.store().flush(Duration.ofMinutes(1));
    StackDossier dossier = new RecordedStack(appliance.store().history().periods()).dossier();
    StackReport report =
        dossier.report(dossier.span(Period.of(Optional.empty(), Optional.empty()), time.now()));
    out.println();
    out.print(StackText.write(report, dossier.origin().get(), false));
    if (kept) {
      Path file = place.data().resolve("stack-report.html");
      try (java.io.Writer page = Files.newBufferedWriter(file)) {
        StackHtml.write(report, dossier.origin().get(), false, page);
      }
      out.println("The report is in " + file);
    }
    out.flush();
  }
}
