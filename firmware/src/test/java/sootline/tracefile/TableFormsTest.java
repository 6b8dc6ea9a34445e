package sootline.tracefile;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormsTest {
  private static final String ROWS = "0,3.07,950\n0.5,12.5,1450.5\n1,20,2100\n";
  private static final String CLEAN = "time_s,opacity_pct,speed_rpm\n" + ROWS;

  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  static Stream<String> forms() {
    return Stream.of(
        CLEAN.strip(),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",\r\n,,,\r\n"),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", "|"),
        "```csv\n" + CLEAN + "```\n",
        "sep=,\nRun 7,2026-03-31\nRated speed,2100\nIdle speed,650\nCylinders,6\n\n" + CLEAN,
        "Date,Time,Speed\n2026-03-31,09:00,2100\n\n" + CLEAN,
        "Speed,Torque\n600,900\n1200,2100\n2200,0\n" + CLEAN,
        "title\n".repeat(300) + CLEAN,
        "# time_s opacity_pct speed_rpm\n" + ROWS.replace(',', ' '),
        CLEAN.replace("0.5,", "# paused, 2 s\ntime_s,opacity_pct,speed_rpm\n0.5,"),
        CLEAN + "\nSummary\nMean,11.9,1500\ncycle,A\n0,15.2\n",
        CLEAN + ",11.9,1500\n",
        CLEAN + "1.",
        "Time;Smoke;RPM\n[ms];[%];[1/min]\n0;3,07;950\n500;12,5;1.450,5\n1.000;20;2.100\n",
        "t\tOpacity\tn (min⁻¹)\n0 s\t3,07 %\t950\n0,5 s\t12,5 %\t1\u202f450,5\n1 s\t20 %\t2\u00a0100\n",
        "TIME,Smoke Opacity (%),Engine Speed\n0,3.07%,950\n5E-1,12.5%,\"1,450.5\"\n+1.,20%,\"2,100\"\n",
        "\"Time\n[s]\",\"Opacity\n[%]\",RPM\n0,\"3,07\",950\n\"0,5\",\"12,5\",\"1450,5\"\n1,20,2100\n",
        "Time (s) Smoke Opacity (%) Engine Speed\n0 3.07 % 950\n0.5 12.5 % 1450.5\n1 20 % 2100\n",
        "  Time   Opacity   Engine Speed   Fan duty\n  0  3.07  950 1\n  0.5  12.5  1450.5 1\n  1  20  2100 1 \n",
        "No,time,opacity,rpm,Note\n1,0,3.07,950,\"\n2,0.5,12.5,1450.5,\"\n3,1,20,2100,\"a,\nb\"\nMax,1,20,2100,\n",
        "Time [min],Transmittance [%],Speed,Vehicle speed (km/h)\n0,96.93,950,0\n0.008333,87.5,1450.5,0\n0.016667,80,2100,0\n",
        "Time,Opacity [%],k [1/m],RPM,Opacity limit\n0,3.07,0.2,950,20\n0.5,12.5,1.1,1450.5,20\n1,20,1.8,2100,20\n",
        "Timestamp,Elapsed,Opacity,RPM\n09:00:00,0,3.07,950\n09:00:00,0.5,12.5,1450.5\n09:00:01,1,20,2100\n",
        "Date Time Opacity RPM\n3/31/2026 11:59:59.5 PM 3.07 950\n4/1/2026 12:00:00 AM 12.5 1450.5\n4/1/2026 12:00:00.5 AM 20 2100\n",
        "Datum;Zeit;Trübung;Drehzahl\n03.04.2026;23:59:59,5;3,07;950\n04.04.2026;00:00:00;12,5;1450,5\n;00:00:00,5;20;2100\n",
        """
        "TOA5","cell","CR1000X","1234","Std.06","CPU:smoke.CR1X","4321","Smoke"
        "TIMESTAMP","RECORD","Opacity_Avg","RPM"
        "TS","RN","%",""
        "","","Avg","Smp"
        "2026-03-31 23:59:59.5",0,3.07,950
        "2026-04-01 00:00:00",1,12.5,1450.5
        "2026-04-01 00:00:00.5",2,20,2100
        """);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsAsTheCleanFile(String file) {
    assertThat(desk.clean(file)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsEachEncodingPackedOrNot(String encoding) {
    byte[] file = ("Zeit,Trübung,n [1/min]\n" + ROWS).getBytes(Charset.forName(encoding));
    assertThat(desk.clean(file)).isEqualTo(CLEAN);
    assertThat(desk.clean(Desk.gzip(file))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-31T23:59:59.5Z, 2026-04-01T02:00:00+02:00, 2026-03-31T19:00:00.500000-0500",
    "03/04/2026 10:00:00.0, 03/04/2026 10:00:00.5, 03/04/2026 10:00:01.0",
    "12/04/2026 23:59:59.5, 13/04/2026 00:00:00, 13/04/2026 00:00:00.5",
    "31-Dec-25 23:59:59.5, 01-Jan-26, 01-Jan-26 00:00:00.5",
    "20260331T235959.5, 20260401T000000, 20260401T000000.5",
    "23:59:59:500, 00:00:00:000, 00:00:00:500",
    "59:59.5, 00:00.0, 00:00.5",
    "46112.9999942130, 46113, 46113.0000057870",
    "1774951200.01, 1774951200.51, 1774951201.01",
    "1774951200010, 1774951200510, 1774951201010"
  })
  void readsEachKindOfTime(String first, String second, String third) {
    String file = "Time,Opacity,RPM\n%s,3.07,950\n%s,12.5,1450.5\n%s,20,2100\n";
    assertThat(desk.clean(file.formatted(first, second, third))).isEqualTo(CLEAN);
  }

  @Test
  void anEmptyCellIsNoReading() {
    String expected = "time_s,opacity_pct,speed_rpm\n0,1,\n1,,700\n2,,\n3,,710\n";
    assertThat(
            desk.clean(
                "time_s,opacity_pct,speed_rpm\n0,1,\n1,NaN,700\n2,#N/A,-\n3,-9999,710\n",
                "missing = [-9999]"))
        .isEqualTo(expected);
    assertThat(desk.clean(expected.replace(',', ' '))).isEqualTo(expected);
    assertThat(desk.clean("time_s,opacity_pct,speed_rpm\n0,1,700\n1,2\n2,3\n3,4\n"))
        .endsWith("1,2,\n2,3,\n3,4,\n");
  }

  @Test
  void convertsUnits() {
    assertThat(
            desk.clean("t,k (m-1),Torque (lb-ft),Coolant Temp (°F),MAP (bar)\n0,2,100,212,1.5\n"))
        .isEqualTo(
            "time_s,opacity_pct,torque_nm,coolant_temp_c,manifold_pressure_kpa\n0,22.430819795,135.58179483,100,150\n");
  }

  @Test
  void powerGivesTorqueAtTheLastSpeed() {
    assertThat(desk.clean("time,rpm,Power [kW]\n0,1500,\n1,,157.07963267949\n9,,100\n"))
        .isEqualTo("time_s,speed_rpm,torque_nm\n0,1500,\n1,,1000\n9,,\n");
  }

  @Test
  void readsNumberedMetersAndWordsForCodes() {
    assertThat(
            desk.clean(
                "t,Opacity 1 (%),Opacity 2 (%),Throttle Notch,Regen\n0,1,2,Low Idle,off\n1,1,2,N8,active\n"))
        .isEqualTo(
            "time_s,opacity_pct,opacity2_pct,notch,regen_state\n0,1,2,low-idle,0\n1,1,2,8,2\n");
  }

  @Test
  void keepsEveryDigitOfALongNumber() {
    String file = "time_s,opacity_pct\n0.30000000000000004,3.0700000000000003\n";
    assertThat(desk.clean(file)).isEqualTo(file);
  }

  @Test
  void theSheetMapsColumnsAndUnits() {
    assertThat(
            desk.clean(
                "Tick,AI0 (V),Opacity,N1,Pedal\n0,0.307,9,950,1\n500,1.25,9,1450.5,1\n1000,2,9,2100,1\n",
                "time = { column = 'tick', unit = 'ms' }",
                "opacity = { column = 'AI0', unit = '%', scale = 10 }",
                "speed = 4",
                "throttle = false"))
        .isEqualTo(CLEAN);
    assertThat(
            desk.clean(
                "3.07,950\n12.5,1450.5\n20,2100\n", "rate_hz = 2", "opacity = 1", "speed = 2"))
        .isEqualTo(CLEAN);
    assertThat(
            desk.clean(
                "Time,Opacity\n03/04/2026 23:59:59,5\n04/04/2026 00:00:00,6\n",
                "date_order = 'day-first'"))
        .endsWith("0,5\n1,6\n");
  }

  @Test
  void inspectsATableWithNoSmokeOrTime() {
    JsonNode found =
        desk.inspect("Bench log\nSite;Flow;Volts\n;l/h;V\nA;1,5;12\nB;2,5;\nC;bad;14\n");
    assertThat(found.get("rows").asInt()).isEqualTo(3);
    assertThat(found.get("duration_s").isNull()).isTrue();
    assertThat(found.get("columns").get(1))
        .hasToString(
            "{\"name\":\"Flow\",\"column\":2,\"channel\":null,\"unit\":\"l/h\",\"holds\":\"number\",\"count\":2,\"min\":1.5,\"max\":2.5}");
  }

  @Test
  void aColumnNamedTIsTimeOnlyIfItRises() {
    assertThat(desk.inspect("T,p\n20.5,1\n20.1,2\n").at("/columns/0/channel").isNull()).isTrue();
    assertThat(desk.clean("T,Opacity (meter 1)\n0,3\n1,4\n"))
        .isEqualTo("time_s,opacity_pct\n0,3\n1,4\n");
  }

  @Test
  void inspectionSaysWhatWasAssumedOrLeftOut() {
    JsonNode found = desk.inspect("Time,Opacity,Speed (km/h)\n0,3,50\n2,4,50\nEnd of log\n");
    assertThat(found.at("/columns/1/unit_from").asText()).isEqualTo("assumed");
    assertThat(found.get("duration_s").asDouble()).isEqualTo(2);
    assertThat(found.get("notes").toString()).contains("not read as speed", "from line 4 on");
  }
}
