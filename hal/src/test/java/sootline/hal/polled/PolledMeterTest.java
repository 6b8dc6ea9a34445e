package sootline.hal.polled;

import static org.assertj.core.api.Assertions.assertThat;
import static sootline.hal.Bench.HEX;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.hal.Bench;
import sootline.hal.Health;
import sootline.hal.OwnZero;
import sootline.hal.SourceInfo.MeterKind;
import sootline.hal.drivers.Twins;
import sootline.hal.twin.Fault;
import sootline.hal.twin.Twin;

class PolledMeterTest {
  private static final String NHT_50_PCT = "A5 01 F4 00 A1 0B B8 01 75 8C";
  private static final Map<String, String> ALREADY_LIVE =
      Map.of(
          "A1 5F", "A1 01 5E",
          "A0 01 5F", "A0 60",
          "02 04 01 F9", "06 07 01 04 00 00 EE",
          "02 04 06 F4", "06 04 06 F0");

  @ParameterizedTest
  @CsvSource({
    "nht-6, A5 5B, A5 01 F4 00 A1 0B B8 01 75 8C, speed, 3000",
    "nht-6, A5 5B, A5 01 F4 00 A1 0B B8 01 75 8C, oil_temp, 100",
    "nht-6, A5 5B, A5 01 F4 00 A1 0B B8 FF FF 04, oil_temp, NaN",
    "mqy-200, A6 5A, A6 01 F4 00 A1 0B B8 01 75 8B, speed, 3000",
    "flb-100, 02 04 02 F8, 06 0D 02 00 A1 01 F4 3C 03 E8 0B B8 6B, speed, 3000",
    "flb-100, 02 04 02 F8, 06 0D 02 00 A1 01 F4 3C 03 E8 0B B8 6B, gas_temp, 60",
    "cap3030, 75 8B, 75 01 F4 3C 50 00 10 FA, tube_temp, 80"
  })
  void readsEachMakesFrameAtOnce(
      String driver, String request, String reply, String channel, double value)
      throws IOException {
    Bench bench = Bench.linked(driver, "channels", List.of(channel, "opacity2"));
    answer(bench, request, reply).step();
    assertThat(bench.seen.rows).containsExactly(new double[] {value, 50});
    assertThat(bench.device.info().kind()).isEqualTo(MeterKind.PARTIAL_FLOW);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A5 00 00|" + NHT_50_PCT,
        "15|" + NHT_50_PCT,
        "A5 01 F4 00 A1 0B B8 01 75 8D|" + NHT_50_PCT,
        // These two bytes and the reply's first eight sum to zero as well.
        "A5 5C " + NHT_50_PCT,
        "A5 01||F4 00 A1|0B B8 01 75 8C"
      })
  void findsTheReplyAmongNoiseAndInPieces(String pieces) throws IOException {
    Bench bench = Bench.linked("nht-6");
    answer(bench, "A5 5B", pieces).step();
    assertThat(bench.seen.of(0)).containsExactly(50.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nht-6", "mqy-200", "flb-100", "cap3030"})
  void waitsOutTheWarmUpAndTheZero(String driver) throws IOException {
    Bench bench = withTwin(driver);
    bench.scene.set("opacity", 12.5).suffer(Fault.WARMING_UP);
    bench.run(60);
    assertThat(bench.feed.health().flags()).contains(Health.WARMING_UP);
    assertThat(bench.feed.health().error()).isNull();
    assertThat(bench.seen.rows).isEmpty();

    bench.scene.mend();
    bench.run(3);
    assertThat(bench.feed.health()).isEqualTo(Health.GOOD);

    int before = bench.seen.rows.size();
    CompletableFuture<OwnZero> zero = bench.feed.askForZero();
    bench.run(4.9);
    assertThat(bench.feed.health().flags()).containsExactly(Health.ZEROING);
    assertThat(bench.seen.rows).hasSize(before);
    assertThat(zero).isNotDone();
    bench.run(2);
    assertThat(zero).isCompletedWithValue(new OwnZero.Made(0));
    assertThat(bench.feed.health()).isEqualTo(Health.GOOD);
    assertThat(bench.seen.of(0)).hasSizeGreaterThan(before).endsWith(12.5);
  }

  @ParameterizedTest
  @CsvSource({
    "nht-6, A1 5F|A0 01 5F|A5 5B|A4 5C",
    "mqy-200, A1 5F|A0 01 5F|A6 5A|A2 5E",
    "flb-100, 02 04 01 F9|02 04 06 F4|02 04 02 F8|02 04 05 F5",
    "cap3030, 75 8B|6C 94"
  })
  void sendsOnlyItsOwnMakesCommands(String driver, String commands) throws IOException {
    Bench bench = withTwin(driver);
    bench.run(3);
    CompletableFuture<OwnZero> zero = bench.feed.askForZero();
    bench.run(7);
    assertThat(zero).isDone();
    assertThat(bench.requests().stream().distinct()).containsExactly(commands.split("\\|", -1));
  }

  @Test
  void restsTwoSecondsAfterAModeChange() throws IOException {
    Bench bench = withTwin("nht-6");
    bench.run(3);
    assertThat(bench.seen.times.get(0)).isBetween(2_000_000_000L, 2_200_000_000L);
  }

  @Test
  void aWarmUpThatNeverEndsBecomesAFault() throws IOException {
    Bench bench = Bench.linked("nht-6", "rate_hz", 1);
    bench.wiredTo(NanhuaTwin.nht6(bench.scene.suffer(Fault.WARMING_UP))).run(31 * 60);
    assertThat(bench.feed.health().flags()).isEmpty();
    assertThat(bench.feed.health().error()).contains("not ready after 30 minutes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nht-6", "mqy-200", "flb-100", "cap3030"})
  void aZeroThatIsLostOnTheWayFailsThoughTheMeterReadsClean(String driver) throws IOException {
    Bench bench = Bench.linked(driver);
    Twin twin = Twins.of(driver, bench.scene.set("opacity", 0), false);
    bench.answering(request -> isZero(request) ? List.of() : Bench.heard(twin, request)).run(3);
    CompletableFuture<OwnZero> zero = bench.feed.askForZero();
    bench.run(7);
    assertThat(failure(zero)).contains("did not confirm");
    assertThat(bench.feed.health()).isEqualTo(Health.GOOD);
  }

  @Test
  void aStatusWordConfirmsAZeroWhoseAnswerIsLost() throws IOException {
    Bench bench = Bench.linked("cap3030");
    Twin twin = new CapelecTwin(bench.scene);
    bench.answering(
        request -> Bench.heard(twin, request).stream().filter(reply -> !isZero(request)).toList());
    CompletableFuture<OwnZero> zero = bench.feed.askForZero();
    bench.run(7);
    assertThat(zero).isCompletedWithValue(new OwnZero.Made(0));
  }

  @Test
  void aZeroAfterWhichTheMeterIsFaultyFails() throws IOException {
    Bench bench = withTwin("cap3030");
    CompletableFuture<OwnZero> zero = bench.feed.askForZero();
    bench.run(1);
    bench.scene.suffer(Fault.DIRTY_OPTICS);
    bench.run(6);
    assertThat(failure(zero)).contains("dirty optics");
  }

  private static boolean isZero(byte[] request) {
    return List.of("A4 5C", "A2 5E", "02 04 05 F5", "6C 94").contains(HEX.formatHex(request));
  }

  private static String failure(CompletableFuture<OwnZero> zero) {
    assertThat(zero).isCompletedWithValueMatching(OwnZero.Failed.class::isInstance);
    return ((OwnZero.Failed) zero.join()).causeAndCure();
  }

  @Test
  void aZeroAskedForDuringTheWarmUpFailsAndIsNotCarriedOutLater() throws IOException {
    Bench bench = withTwin("nht-6");
    bench.scene.suffer(Fault.WARMING_UP);
    CompletableFuture<OwnZero> zero = bench.feed.askForZero();
    bench.run(1);
    assertThat(failure(zero)).contains("not in live mode");
    bench.scene.mend();
    bench.run(10);
    assertThat(bench.requests()).contains("A5 5B").doesNotContain("A4 5C");
  }

  @ParameterizedTest
  @CsvSource({
    "0210, dirty-optics, false",
    "1000, fan-fault, false",
    "8010, sensor-fault, false",
    "0080, standby, false",
    "0050, no-reading, false",
    "0018, temperature-or-supply, false",
    "0110, zeroing, false",
    "2010, gas-too-cold, true"
  })
  void theStatusWordReachesTheHealthByName(String status, String flag, boolean reads)
      throws IOException {
    byte[] frame = Query.sealed(HexFormat.of().parseHex("7501F43C50" + status));
    Bench bench = Bench.linked("cap3030");
    bench.answering(request -> List.of(frame)).step();
    assertThat(bench.feed.health().flags()).containsExactly(flag);
    assertThat(bench.seen.rows).hasSize(reads ? 1 : 0);
    assertThat(bench.seen.faults).hasSize(reads ? 0 : 1);
  }

  @Test
  void warmingUpDoesNotHideAFanFault() throws IOException {
    Bench bench = withTwin("cap3030");
    bench.scene.suffer(Fault.WARMING_UP).suffer(Fault.FAN_FAULT);
    bench.step();
    assertThat(bench.feed.health().flags()).contains("fan-fault").doesNotContain(Health.WARMING_UP);
  }

  @Test
  void anUnfilteredReadingStillNeedsAGoodStatus() throws IOException {
    Bench bench = Bench.linked("cap3030", "unfiltered", true);
    bench.wiredTo(new CapelecTwin(bench.scene.set("opacity", 50))).step();
    bench.scene.suffer(Fault.DIRTY_OPTICS);
    bench.step();
    assertThat(bench.requests()).containsExactly("75 8B", "8B 75", "75 8B");
    assertThat(bench.seen.of(0)).containsExactly(50.0);
  }

  private static Bench withTwin(String driver) {
    Bench bench = Bench.linked(driver);
    return bench.wiredTo(Twins.of(driver, bench.scene, false));
  }

  /** Pieces are set apart by a bar; an empty one is a pause. */
  private static Bench answer(Bench bench, String request, String pieces) {
    return bench.answering(
        sent -> {
          String asked = HEX.formatHex(sent);
          String reply = asked.equals(request) ? pieces : ALREADY_LIVE.get(asked);
          return Arrays.stream(reply.split("\\|", -1)).map(HEX::parseHex).toList();
        });
  }
}
