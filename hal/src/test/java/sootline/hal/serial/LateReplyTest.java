package sootline.hal.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import sootline.hal.Bench;
import sootline.hal.Rig;
import sootline.hal.twin.Twin;

/** Each reply's opacity tells when it was asked for, so a reading shows how old it is. */
class LateReplyTest {
  private static final double USUAL_S = 0.03;
  private static final double LOST = Double.NaN;

  /** What an instrument does with requests that come while a reply is late. */
  enum Manner {
    QUEUES,
    IGNORES,
    ANSWERS
  }

  @ParameterizedTest
  @EnumSource
  void oneLateReplyIsNeverAReading(Rig rig) throws IOException {
    for (Manner manner : Manner.values()) {
      // Only where a wrong channel is at stake is a reply out of order listened for.
      if (manner == Manner.ANSWERS && rig != Rig.RTU && rig != Rig.TCP) {
        continue;
      }
      for (int late = 20; late < 24; late++) {
        for (int centis = 50; centis < 700; centis += 3) {
          int which = late;
          double lateS = centis / 100.0;
          Bench bench = run(rig, manner, n -> n == which ? lateS : USUAL_S);
          String what = "%s, reply %d after %s s".formatted(manner, which, lateS);
          assertTrueAndFresh(bench, rig, what);
          assertThat(bench.seen.last(0)).as(what).isGreaterThan(19);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RTU", "TCP"})
  void aRunOfLateRepliesNeverLandsInAnotherChannel(Rig rig) throws IOException {
    for (Manner manner : Manner.values()) {
      for (int count : new int[] {2, 3, 1000}) {
        for (int centis = 40; centis < 200; centis += 3) {
          double lateS = centis / 100.0;
          Bench bench = run(rig, manner, n -> n >= 20 && n < 20 + count ? lateS : USUAL_S);
          String what = "%s, %d after %s s".formatted(manner, count, lateS);
          assertThat(bench.seen.of(1)).as(what).containsOnly(0.0);
          assertThat(bench.seen.of(0)).as(what).doesNotContain(0.0);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"20, 0.01", "21, 0.01", "20, 0.035", "21, 0.035", "1, 0.02"})
  void aReplyThatComesTwiceNeverLandsInAnotherChannel(int every, double againS) throws IOException {
    Bench bench = Rig.RTU.bench();
    Twin twin = Rig.RTU.twin(bench.scene);
    bench.answering(
        request -> {
          bench.scene.set("opacity", 1 + bench.clock.nanos() / 1e9);
          List<byte[]> reply = Bench.heard(twin, request);
          bench.later(0.05, reply);
          bench.later(0.05 + againS, bench.written.size() % every == 0 ? reply : List.of());
          return List.of();
        });
    bench.run(20);
    assertThat(bench.seen.of(0)).hasSizeGreaterThan(30).doesNotContain(0.0);
    assertThat(bench.seen.of(1)).containsOnly(0.0);
    assertThat(bench.feed.lastDrop().orElseThrow()).contains("twice");
  }

  @Test
  void registersThatComeToHoldTheSameAreRead() throws IOException {
    Bench bench = Rig.RTU.bench();
    bench.wiredTo(Rig.RTU.twin(bench.scene));
    for (double opacity : new double[] {3, 0, 0, 2}) {
      bench.scene.set("opacity", opacity);
      bench.step();
    }
    assertThat(bench.seen.of(0)).containsExactly(3.0, 0.0, 0.0, 2.0);
    assertThat(bench.feed.health().dropped()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void oneLostRequestDoesNotMakeTheChannelStale(Rig rig) throws IOException {
    List<Long> times = run(rig, Manner.QUEUES, n -> n == 20 ? LOST : USUAL_S).seen.times;
    for (int i = 1; i < times.size(); i++) {
      assertThat(times.get(i) - times.get(i - 1)).isLessThan(1_500_000_000L);
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {"TEXT", "BARE_TEXT"},
      mode = EnumSource.Mode.EXCLUDE)
  void aSlowInstrumentIsToldOfTimeoutWhichCuresIt(Rig rig) throws IOException {
    for (Manner manner : Manner.values()) {
      Bench hasty = run(rig, manner, n -> 1.2);
      assertThat(hasty.seen.rows).as("%s", manner).isEmpty();
      assertThat(hasty.feed.lastDrop().orElseThrow()).contains("raise timeout_s");
    }
    assertThat(run(rig, Manner.QUEUES, n -> 1.2, "timeout_s", 2).seen.rows).isNotEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "BARE_TEXT"})
  void aSlowTextMeterIsReadAndFallsNoFurtherBehind(Rig rig) throws IOException {
    Bench bench = run(rig, Manner.QUEUES, n -> 1.2);
    assertThat(bench.seen.rows).hasSizeGreaterThan(8);
    assertThat(oldestS(bench)).isLessThan(1.6);
  }

  @ParameterizedTest
  @EnumSource
  void aPauseIsKeptAfterEachReply(Rig rig) throws IOException {
    Bench bench = rig.bench("pause_s", 0.3);
    Twin twin = rig.twin(bench.scene);
    long[] repliedNanos = {-1_000_000_000};
    bench.answering(
        request -> {
          assertThat(bench.clock.nanos() - repliedNanos[0]).isGreaterThanOrEqualTo(300_000_000);
          repliedNanos[0] = bench.clock.nanos() + 30_000_000;
          bench.later(USUAL_S, Bench.heard(twin, request));
          return List.of();
        });
    bench.run(10);
    assertThat(bench.seen.rows).hasSizeGreaterThan(10);
  }

  @ParameterizedTest
  @EnumSource(names = {"CAP", "AK", "TEXT", "RTU", "TCP"})
  void anInstrumentThatIsDeafAfterAReplyIsToldOfPause(Rig rig) throws IOException {
    Bench bench = rig.bench();
    Twin twin = rig.twin(bench.scene);
    long[] deafUntilNanos = {0};
    bench.answering(
        request -> {
          if (bench.clock.nanos() < deafUntilNanos[0]) {
            return List.of();
          }
          deafUntilNanos[0] = bench.clock.nanos() + 105_000_000;
          return Bench.heard(twin, request);
        });
    bench.run(6);
    assertThat(bench.feed.lastDrop().orElseThrow()).contains("pause_s");
  }

  private static void assertTrueAndFresh(Bench bench, Rig rig, String what) {
    boolean waitsASecond = rig == Rig.AK || rig.driver.equals("serial-text");
    assertThat(oldestS(bench)).as(what).isLessThan(waitsASecond ? 1.2 : 0.8);
    if (rig.driver.equals("modbus")) {
      assertThat(bench.seen.of(1)).as(what).containsOnly(0.0);
    }
  }

  private static double oldestS(Bench bench) {
    double oldestS = 0;
    for (int i = 0; i < bench.seen.rows.size(); i++) {
      double askedS = bench.seen.rows.get(i)[0] - 1;
      oldestS = Math.max(oldestS, bench.seen.times.get(i) / 1e9 - askedS);
    }
    return oldestS;
  }

  private static Bench run(Rig rig, Manner manner, IntToDoubleFunction delayS, Object... settings)
      throws IOException {
    Bench bench = rig.bench(settings);
    Twin twin = rig.twin(bench.scene);
    double[] busyUntilS = {0};
    bench.answering(
        request -> {
          double nowS = bench.clock.nanos() / 1e9;
          double waitS = Math.max(0, busyUntilS[0] - nowS);
          double takesS = delayS.applyAsDouble(bench.written.size());
          if (!Double.isNaN(takesS) && (waitS == 0 || manner != Manner.IGNORES)) {
            double afterS = takesS + (manner == Manner.QUEUES ? waitS : 0);
            busyUntilS[0] = nowS + afterS;
            bench.scene.set("opacity", nowS + 1);
            bench.later(afterS, Bench.heard(twin, request));
          }
          return List.of();
        });
    bench.run(20);
    return bench;
  }
}
