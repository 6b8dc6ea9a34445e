package sootline.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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
public final class StackDemo {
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

  private final SimulatedGenerator generator;
  private final SimulatedTime time;
  private final Appliance appliance;

  private StackDemo(SimulatedGenerator generator, SimulatedTime time, Appliance appliance) {
    this.generator = generator;
    this.time = time;
    this.appliance = appliance;
  }

  /** The days are played as fast as they can be; {@code options} gives the speed afterwards. */
  public static void run(DemoOptions options, PrintWriter out) throws IOException {
    ZonedDateTime midnight = LocalDate.now(ZONE).minusDays(3).atStartOfDay(ZONE);
    SimulatedTime time = new SimulatedTime(midnight.plus(GeneratorDays.START).toInstant());
    SimulatedGenerator generator = new SimulatedGenerator();
    try (Shutdown shutdown = new Shutdown();
        DemoPlace place = new DemoPlace(options);
        Appliance appliance = new Appliance(configuration(place, generator), time, time)) {
      if (appliance.store().history().periods().newest().isPresent()) {
        throw new BadInput(
            place.data() + ": holds a stack's records already; give --data an empty folder");
      }
      out.println("Sootline demo: three days of a simulated generator and its stack");
      String url = appliance.servePanel(!options.login());
      place.describe(url, "sootline/generator/#", out);
      StackDemo demo = new StackDemo(generator, time, appliance);
      Script script = new Script(time, appliance.unit().catalogue());
      new GeneratorDays(generator, script, time, midnight, out).write();
      while (!script.finished()) {
        if (shutdown.askedWithin(0)) {
          return;
        }
        script.advance();
        demo.second(time.nanos() % (60 * SECOND_NANOS) == 0);
      }
      demo.report(place, options.data().isPresent(), out);
      if (!options.once()) {
        out.println("To print: " + url + "api/stack/report.html");
        out.println(
            "The unit goes on watching, and its beam gets what each check asks for. Press Ctrl-C to end.");
        while (!shutdown.askedWithin((long) (SECOND_NANOS / options.speed()))) {
          demo.second(true);
          demo.holdWhatIsAsked();
        }
      }
    }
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
