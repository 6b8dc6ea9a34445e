package sootline.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sootline.export.StackDossier;
import sootline.rig.StackRig;
import sootline.stack.tally.StackReport;
import sootline.store.record.RecordType;

/** A real unit's stack on the server. */
class StackTest extends OnADesk {
  @Test
  void theServersReportIsTheUnitsOwnInWhateverOrderItsRecordsCome() throws IOException {
    Path data = folder.resolve("unit");
    Map<String, String> own = new HashMap<>();
    try (StackRig rig = new StackRig(data, StackRig.SITE)) {
      rig.run(30, 200).restart(2).pass(158).run(5, 360).restart(360).pass(365);
      rig.command(
          "cause",
          "{'of':'excess','start':'2026-03-02T08:00:00Z','end':'2026-03-02T08:06:00Z','cause':'process'}");
      rig.command("zero-alignment", "{}").take(0, 0);
      StackDossier dossier = rig.recorded().dossier();
      StackReport report = dossier.report(rig.report().span());
      for (var file : dossier.reportFiles(report, false).entrySet()) {
        StringWriter text = new StringWriter();
        file.getValue().writeTo(text);
        own.put(file.getKey(), text.toString());
      }
      own.put("assessment-1.html", rig.recorded().sheet(1).orElseThrow());
      List<String> lines = new ArrayList<>(rig.lines());
      Collections.shuffle(lines, new Random(1));
      desk.trust("rig", data.resolve("public-key.pem"));
      desk.send("rig", "period", lines);
    }
    desk.pass(Duration.ofDays(400), Duration.ofDays(30));

    assertThat(api.records("rig")).noneMatch(line -> line.contains("\"type\":\"telemetry\""));
    assertThat(own.get("report.csv")).contains("6,30,process", "downtime,2026-03-02T08:12:00Z");
    own.forEach(
        (name, text) ->
            assertThat(api.text("api/units/rig/stack/" + name)).as(name).isEqualTo(text));
    assertThat(api.json("api/units/rig").path("stack").asBoolean()).isTrue();
    assertThat(api.code("api/units/rig/stack/report.html?from=2026-04-01&to=2026-04-02"))
        .isEqualTo(400);
  }

  @Test
  void aUnitWithNoStackOrWithNonsenseGetsAClearAnswer() throws IOException {
    Author author = desk.trusted("plain");
    author.add(RecordType.PERIOD, "{\"start\":\"soon\"}");
    author.add(RecordType.LOGBOOK, "{\"kind\":\"site\"}");
    desk.send(author, author.lines);

    assertThat(api.records("plain")).hasSize(2);
    assertThat(api.ask("api/units/plain/stack/report.json", Optional.empty()).body())
        .contains("add [stack]");
  }
}
