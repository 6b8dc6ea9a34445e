package sootline.hal.serial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static sootline.hal.Settings.map;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import sootline.hal.Bench;
import sootline.hal.Health;
import sootline.hal.OwnZero;
import sootline.hal.Rig;
import sootline.hal.twin.Twin;

class EchoTest {
  @ParameterizedTest
  @EnumSource
  void anEchoIsPassedOverHoweverItComes(Rig rig) throws IOException {
    for (double delayS : new double[] {0, 0.02, 0.15, 0.4}) {
      for (int stray = 0; stray <= 1; stray++) {
        for (int pieceBytes : new int[] {1, 100}) {
          Bench bench = rig.bench();
          Twin twin = rig.twin(bench.scene.set("opacity", 35));
          int zeros = stray;
          bench.answering(
              request -> {
                bench.later(delayS, Bench.heard(twin, request));
                return pieces(Arrays.copyOf(request, request.length + zeros), pieceBytes);
              });
          bench.run(10);
          String what = "%s s, %d stray, pieces of %d".formatted(delayS, stray, pieceBytes);
          assertThat(bench.seen.of(0)).as(what).hasSizeGreaterThan(8).containsOnly(35.0);
          assertThat(bench.feed.health()).as(what).isEqualTo(Health.GOOD);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anEchoAloneIsNoReading(Rig rig) throws IOException {
    Bench bench = rig.bench().answering(List::of);
    bench.run(10);
    assertThat(bench.seen.rows).isEmpty();
    assertThat(bench.feed.health().dropped()).isZero();
  }

  /** At these addresses the echo, with a stray zero or without its last byte, has a good CRC. */
  @ParameterizedTest
  @CsvSource({"1024, uint32", "688, uint16"})
  void aModbusEchoThatCouldPassForAReplyDoesNot(int address, String type) throws IOException {
    Bench bench =
        Bench.linked(
            "modbus",
            "unit",
            address == 688 ? 4 : 1,
            "register",
            map("address", address, "type", type, "channel", "torque"));
    bench.answering(request -> pieces(Arrays.copyOf(request, 9), 1)).run(3);
    assertThat(bench.seen.rows).isEmpty();
  }

  /** These meters confirm a zero with the very bytes that ask for it. */
  @ParameterizedTest
  @EnumSource(names = {"NHT", "MQY", "CAP"})
  void anEchoDoesNotConfirmAZero(Rig rig) throws IOException {
    for (boolean heard : new boolean[] {true, false}) {
      Bench bench = rig.bench();
      Twin twin = rig.twin(bench.scene);
      bench.answering(
          request -> {
            boolean zero =
                List.of("A4 5C", "A2 5E", "6C 94").contains(Bench.HEX.formatHex(request));
            bench.later(0.02, zero && !heard ? List.of() : Bench.heard(twin, request));
            return List.of(request);
          });
      bench.run(3);
      CompletableFuture<OwnZero> zero = bench.feed.askForZero();
      bench.run(7);
      assertThat(zero.getNow(null)).isInstanceOf(heard ? OwnZero.Made.class : OwnZero.Failed.class);
    }
  }

  /** A bar stands for CR, and a tilde for a pause. */
  @ParameterizedTest
  @CsvSource({
    "01|, 01|35.0|, , 35",
    "01|, 01|~35.0|, , 35",
    "1|, 1|1|~35.0|, , 35",
    "01, 01~35.0|, , 35",
    "01, 0135.0|, true, 35",
    "1, 12.5|, false, 12.5",
    "0, 035.0|, , 35",
    "1, 12.5|, , ",
    "01, 015.0|, , "
  })
  void aPollOfDigitsIsNeverPartOfAReading(String poll, String reply, Boolean echo, Double value)
      throws IOException {
    List<Object> settings =
        new ArrayList<>(List.of("fields", List.of("opacity"), "poll", poll.replace('|', '\r')));
    settings.addAll(echo == null ? List.of() : List.of("echo", echo));
    Bench bench = Bench.linked("serial-text", settings.toArray());
    String[] parts = reply.replace('|', '\r').split("~", -1);
    bench.answering(
        request -> {
          for (int i = 0; i < parts.length; i++) {
            bench.later(0.15 * i, List.of(parts[i].getBytes(ISO_8859_1)));
          }
          return List.of();
        });
    bench.run(3);
    if (value == null) {
      assertThat(bench.seen.rows).isEmpty();
      assertThat(bench.feed.lastDrop().orElseThrow()).contains("set echo");
    } else {
      assertThat(bench.seen.of(0)).hasSizeGreaterThan(10).containsOnly(value);
    }
  }

  @Test
  void anEchoThatIsReadAfterTheNextPollIsStillAnEcho() throws IOException {
    Bench bench = Bench.linked("serial-text", "fields", List.of("opacity"), "poll", "01\r");
    List<String> arrivals = List.of("01\r35\r", "35\r", "01\r01\r35\r", "35\r");
    bench.answering(
        poll -> {
          int turn = bench.written.size() - 1;
          return List.of((turn < 4 ? arrivals.get(turn) : "01\r").getBytes(ISO_8859_1));
        });
    bench.run(5);
    assertThat(bench.seen.of(0)).containsOnly(35.0);
  }

  @Test
  void aSecondEchoIsAReplyOnlyOnALineSeenToEchoOnce() throws IOException {
    for (String first : List.of("1\r1\r", "1\r1\r5\r", "1\r5\r")) {
      Bench bench = Bench.linked("serial-text", "fields", List.of("opacity"), "poll", "1\r");
      bench.answering(
          poll -> List.of((bench.written.size() == 1 ? first : "1\r1\r").getBytes(ISO_8859_1)));
      bench.run(4);
      assertThat(bench.seen.of(0).contains(1.0)).as(first).isEqualTo(first.equals("1\r5\r"));
    }
  }

  @Test
  void oneLostEchoDoesNotMakeTheNextAReply() throws IOException {
    Bench bench =
        Bench.linked(
            "modbus", "register", map("address", 1024, "type", "uint32", "channel", "speed"));
    byte[] reply = Bench.HEX.parseHex("01 03 04 00 00 00 00 FA 33");
    bench.answering(request -> List.of(request, reply)).step();
    bench.answering(request -> List.of(reply)).step();
    bench.answering(request -> List.of(Arrays.copyOf(request, 9))).run(3);
    assertThat(bench.seen.of(0)).containsExactly(0.0, 0.0);
  }

  @Test
  void theRestOfAStalledReplyIsNoReading() throws IOException {
    Bench bench = Bench.linked("serial-text", "fields", List.of("opacity"), "poll", "?\r");
    List<String> arrivals = List.of("3", "5.0\r");
    bench.answering(
        poll -> {
          int turn = bench.written.size() - 1;
          return List.of((turn < 2 ? arrivals.get(turn) : "35.0\r").getBytes(ISO_8859_1));
        });
    bench.run(8);
    assertThat(bench.seen.of(0)).containsOnly(35.0);
  }

  @Test
  void aReplyThatEqualsThePollCountsOnALineSeenNotToEcho() throws IOException {
    Bench bench = Bench.linked("serial-text", "fields", List.of("opacity"), "poll", "0\r");
    bench.answering(r -> List.of((bench.written.size() < 3 ? "5\r" : "0\r").getBytes(ISO_8859_1)));
    bench.run(3);
    assertThat(bench.seen.of(0)).startsWith(5.0).endsWith(0.0);
  }

  private static List<byte[]> pieces(byte[] bytes, int size) {
    List<byte[]> pieces = new ArrayList<>();
    for (int at = 0; at < bytes.length; at += size) {
      pieces.add(Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + size)));
    }
    return pieces;
  }
}
