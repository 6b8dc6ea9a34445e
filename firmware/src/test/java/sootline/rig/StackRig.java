package sootline.rig;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.security.PublicKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import sootline.appliance.Appliance;
import sootline.command.Reply;
import sootline.demo.SimulatedGenerator;
import sootline.evidence.Verification;
import sootline.evidence.Verifier;
import sootline.export.Period;
import sootline.export.RecordedStack;
import sootline.export.StackDossier;
import sootline.input.Table;
import sootline.input.Toml;
import sootline.json.Json;
import sootline.provisioning.Configuration;
import sootline.provisioning.SigningKey;
import sootline.stack.tally.StackReport;

/** The whole appliance beside a simulated generator, with a real database and a stepped clock. */
public final class StackRig implements AutoCloseable {
  /** The clock starts at 08:00 of this zone's 2 March 2026. */
  public static final String SITE = "[stack]\ntime_zone = 'UTC'\nlimit_pct = 20\n";

  public final SteppedTime time = new SteppedTime();
  public final SimulatedGenerator generator = new SimulatedGenerator();
  public final Path data;
  private String settings;
  private Appliance appliance;

  /** {@code settings} is TOML that follows the id and folder of {@code [device]}. */
  public StackRig(Path data, String settings) {
    this.data = data;
    this.settings = settings;
    appliance = start();
  }

  private Appliance start() {
    String panel = "\n[panel]\nlisten = '127.0.0.1:0'";
    Configuration file =
        Configuration.of(
            Toml.parse("rig", "[device]\nid = 'rig'\ndata_dir = '.'\n" + settings + panel), data);
    return new Appliance(
        new Configuration(
            file.deviceId(),
            data,
            file.quotaBytes(),
            file.panel(),
            file.mqtt(),
            file.monitor(),
            List.of(generator),
            generator::outputs),
        time,
        time);
  }

  public Appliance appliance() {
    return appliance;
  }

  public StackRig run(double pct, int seconds) {
    generator.run(pct);
    return pass(seconds);
  }

  public StackRig pass(int seconds) {
    for (int second = 0; second < seconds; second++) {
      time.pass(Duration.ofSeconds(1));
      generator.advance(time.nanos());
      appliance.unit().step();
      if (appliance.store().backlog() > 64) {
        commit();
      }
    }
    return this;
  }

  /** Stops the unit in good order, and starts it again later. */
  public StackRig restart(int offS) {
    appliance.close();
    time.pass(Duration.ofSeconds(offS));
    appliance = start();
    return this;
  }

  public StackRig reconfigure(String next) {
    settings = next;
    return restart(0);
  }

  /** Loses whatever the unit has not committed. */
  public StackRig cutPower(int offS) {
    appliance.store().close();
    return restart(offS);
  }

  /** Sends a command whose body is JSON with single quotes. */
  public Reply send(String name, String body) {
    CompletableFuture<Reply> reply =
        appliance
            .unit()
            .catalogue()
            .submit(name, Json.parse(name, body.replace('\'', '"')), "tester");
    appliance.unit().step();
    return reply.join();
  }

  public StackRig command(String name, String body) {
    Reply reply = send(name, body);
    assertThat(reply.ok()).as("%s: %s", name, reply.body()).isTrue();
    return this;
  }

  public StackRig enterFilters() {
    return command(
        "set-filters",
        "{'filters':%s}"
            .formatted(
                Stream.of(10, 20, 40)
                    .map(
                        pct ->
                            "{'serial':'ND%d','certified':%d,'date':'2026-01-01'}"
                                .formatted(pct, pct))
                    .toList()));
  }

  /** Holds something in the beam for one command that reads it. */
  public StackRig read(String command, String body, double inBeamPct) {
    generator.hold(OptionalDouble.of(inBeamPct));
    command(command, body).pass(8);
    generator.hold(OptionalDouble.empty());
    return this;
  }

  /** Takes a routine's next readings. */
  public StackRig take(double... inBeamPct) {
    Arrays.stream(inBeamPct).forEach(pct -> read("take-reading", "{}", pct));
    return this;
  }

  public JsonNode status() {
    appliance.unit().refreshStatus();
    return appliance.unit().status();
  }

  /** A member of the status's {@code stack}, as text. */
  public String stack(String pointer) {
    return status().at("/stack" + pointer).asText();
  }

  public List<String> alarms() {
    return status().path("alarms").findValuesAsText("name");
  }

  public void commit() {
    assertThat(appliance.store().flush(Duration.ofSeconds(60))).as("the store commits").isTrue();
  }

  public List<String> lines() {
    commit();
    List<String> lines = new ArrayList<>();
    appliance.store().history().eachRecord(lines::add);
    return lines;
  }

  public RecordedStack recorded() {
    commit();
    return new RecordedStack(appliance.store().history().periods());
  }

  /** Of all that is recorded. */
  public StackReport report() {
    StackDossier dossier = recorded().dossier();
    return dossier.report(dossier.span(Period.of(Optional.empty(), Optional.empty()), time.now()));
  }

  /** Such as {@code 08:06-08:12 excess process}. */
  public static List<String> episodes(StackReport report) {
    return report.episodes().stream()
        .map(
            each ->
                "%s-%s %s %s"
                    .formatted(
                        report.clock().at(each.startS()).toLocalTime(),
                        report.clock().at(each.endS()).toLocalTime(),
                        Table.word(each.kind()),
                        Table.word(each.explanation().cause())))
        .toList();
  }

  /** Fails unless the records verify, and each fits the published schema. */
  public void assertSound() {
    lines().stream()
        .filter(line -> !line.contains("\"type\":\"telemetry\""))
        .forEach(line -> assertThat(Schemas.errors("record " + line)).as(line).isEmpty());
    PublicKey key = SigningKey.readPublic(data.resolve("public-key.pem"));
    Verification verified = Verifier.verify(data, key, Verifier.Scope.WHOLE);
    assertThat(verified.toJson().path("ok").asBoolean()).as("%s", verified.text()).isTrue();
  }

  @Override
  public void close() {
    appliance.close();
  }
}
