package sootline.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.command.Reply;
import sootline.export.TestFolder;
import sootline.input.BadInput;
import sootline.procedure.Procedure;
import sootline.rig.Crew;
import sootline.rig.Rig;
import sootline.rig.Schemas;

/** A fault in a test's code ends that test as a record. A slip of the technician ends nothing. */
class TestFaultTest {
  @TempDir Path data;
  private final Map<String, RuntimeException> slips = new ConcurrentHashMap<>();
  private Rig rig;
  private Crew crew;

  @BeforeEach
  void startATest() {
    Procedure slipping =
        Variant.watchedBy(
            method -> {
              if (slips.containsKey(method)) {
                throw slips.get(method);
              }
            });
    rig = new Rig(data, "", 10, List::of, List.of(slipping));
    crew = new Crew(rig).warmUp().makeChecks().startOnRoad("nte").drive(70, 1500, 6, 60);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private void assertUnjudged(String why) throws IOException {
    JsonNode result = crew.result();
    assertThat(rig.data("result")).hasSize(1);
    assertThat(crew.verdict()).startsWith("INVALID").contains(why);
    assertThat(result.path("judged").asBoolean(true)).isFalse();
    assertThat(result.at("/trace/rows").asInt()).isGreaterThanOrEqualTo(599);
    assertThat(result.path("checks")).hasSize(5);
    assertThat(rig.verified()).startsWith("OK").contains("the unit could not judge it");
    assertThat(rig.lines()).flatMap(line -> Schemas.errors("result " + line)).isEmpty();

    Path export = data.resolve("export");
    TestFolder.write(rig.store().history(), result.path("test_id").asText(), export);
    assertThat(export.resolve(TestFolder.REPORT)).content(UTF_8).contains("INVALID", why);
  }

  @ParameterizedTest
  @ValueSource(strings = {"accept", "progress", "grounds", "finish"})
  void anExceptionEndsTheTestAndNothingElse(String method) throws IOException {
    slips.put(method, new IllegalStateException("a slip in " + method));
    rig.pass(2);
    rig.send("stop", "{}");
    assertUnjudged("a slip in " + method);

    int batches = rig.data("telemetry").size();
    rig.pass(30);
    assertThat(rig.data("telemetry")).hasSizeGreaterThan(batches + 2);
    slips.clear();
    crew.makeChecks().startOnRoad("nte").road().zero();
    crew.span();
    assertThat(crew.verdict()).isEqualTo("PASS");
  }

  @Test
  void aCommandThatMeetsTheFaultDoesNotAnswerThatItWorked() {
    slips.put("finish", new IllegalStateException("a slip"));
    Reply reply = rig.send("stop", "{}");

    assertThat(reply.status()).isEqualTo(500);
    assertThat(rig.status().hasNonNull("test")).isFalse();
  }

  @Test
  void anInterruptedTestWhoseSheetIsNowRefusedStillGetsAResult() throws IOException {
    rig.restart(() -> slips.put("plan", new BadInput("the path is too long")));
    await().until(() -> !rig.data("result").isEmpty());

    assertUnjudged("the path is too long");
    assertThat(crew.result().path("sheet").asText()).contains("the unit restarted");
  }

  @Test
  void aBadArgumentEndsNoTest() {
    List<String> bodies =
        List.of(
            "{'bogus':1}",
            "{'notch':'9'}",
            "{'notch':'idle'}",
            "{'notch':[1]}",
            "{'notch':'999.99999999999999999999999'}",
            "{'key':''}",
            "{'key':{}}",
            "{'key':'engine.id'}",
            "{'key':'test.simulated'}",
            "{'key':'meter.path_confirmed','meter':0}",
            "{'key':'meter.path_confirmed','meter':9}",
            "{'reason':{}}",
            "{'serial':'none'}",
            "{'meter':2}",
            "{'sheet':7}");
    for (String command :
        List.of("notch", "confirm", "stop", "finish", "abort", "start", "zero", "span", "filter")) {
      for (String body : bodies) {
        assertThat(rig.send(command, body).status()).as("%s %s", command, body).isIn(400, 409);
      }
    }

    crew.road().zero();
    crew.span();
    assertThat(crew.verdict()).isEqualTo("PASS");
  }

  static Stream<String> oddReasons() {
    return Stream.of(
        "a\\u0000\\n\\u007f\\\\ \\u0022", "x".repeat(199) + "\\ud83d\\ude00", "\\ud83d");
  }

  @ParameterizedTest
  @MethodSource("oddReasons")
  void anyReasonForAnAbortGivesARecordThatVerifies(String reason) {
    rig.command("abort", "{'reason':'" + reason + "'}");

    assertThat(crew.verdict()).startsWith("INVALID").contains("aborted by tester");
    assertThat(rig.verified()).contains("INVALID follows from its trace");
  }
}
