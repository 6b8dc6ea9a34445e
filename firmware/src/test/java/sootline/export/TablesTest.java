package sootline.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.rig.Crew;
import sootline.rig.Rig;
import sootline.store.History;

class TablesTest {
  private static final Period ALWAYS = Period.of(Optional.empty(), Optional.empty());

  @TempDir Path data;

  private static List<String> lines(NewFile.Content content) throws IOException {
    StringWriter text = new StringWriter();
    content.writeTo(text);
    return text.toString().lines().toList();
  }

  @Test
  void telemetryHasARowASecondWithinThePeriodAndNoZeroForNoReading() throws IOException {
    try (Rig rig = new Rig(data, "[monitor]\nblock_s = 10");
        History live = History.open(data)) {
      rig.pass(10);
      rig.cell.set(Fault.DEAD_METER, true);
      rig.pass(30);
      rig.commit();
      Period period =
          Period.of(Optional.of("2026-03-02 08:00:05"), Optional.of("2026-03-02T01:00:20-07:00"));
      TelemetryTable table = new TelemetryTable(live, period);

      List<String> rows = lines(table::writeSeconds);
      assertThat(rows)
          .hasSize(16)
          .startsWith(
              "time,opacity_pct,speed_rpm,throttle_pct,torque_nm,opacity_quality,clock_synchronised,simulated");
      assertThat(rows.get(1)).startsWith("2026-03-02T08:00:05.000Z,2.").endsWith(",ok,true,true");
      assertThat(rows.get(15))
          .startsWith("2026-03-02T08:00:19.000Z,,6")
          .endsWith(",none,true,true");
      assertThat(lines(table::writeBlocks))
          .hasSize(2)
          .last()
          .asString()
          .startsWith("2026-03-02T08:00:10.000Z,opacity,");
    }
  }

  @Test
  void aFormulaStaysTextAndANegativeNumberANumber() throws IOException {
    try (Rig rig = new Rig(data, "")) {
      rig.command(
          "set-filters",
          "{'filters':[{'serial':'=SUM(A1);@x','certified':20,'date':'2026-01-01'}]}");
      new Crew(rig).check("filter", "{'serial':'=SUM(A1);@x'}", 19);
      rig.commit();

      assertThat(lines(out -> RecordTable.CHECKS.write(rig.store().history(), ALWAYS, out)).get(2))
          .contains(",filter,'=SUM(A1);'@x,before,passed,20,19.", ",-0.");
    }
  }

  @Test
  void aBareEndDateIncludesItsDayAndABadTimeNamesTheForms() {
    Period day = Period.of(Optional.of("2026-03-02"), Optional.of("2026-03-02"));
    assertThat(day.toMs() - day.fromMs()).isEqualTo(86_400_000);
    assertThatThrownBy(() -> Period.of(Optional.of("03/02/2026"), Optional.empty()))
        .hasMessageContaining("--from", "2026-03-31T09:30");
  }

  @Test
  void noFileIsOverwrittenOrLeftHalfWritten() throws IOException {
    Path file = data.resolve("out.csv");
    assertThatThrownBy(
            () ->
                NewFile.write(
                    file,
                    out -> {
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space left");
    assertThat(data).isEmptyDirectory();

    Files.writeString(file, "kept");
    assertThatThrownBy(() -> NewFile.write(file, out -> out.write("new")))
        .hasMessageContaining("exists already");
    assertThat(file).hasContent("kept");
  }
}
