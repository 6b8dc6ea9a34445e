package sootline.hal.can;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.hal.can.CanStatus.Mode;

/**
 * Replies recorded from Debian's Linux 6.1 on arm64 under QEMU: for three SJA1000 controllers, for
 * vcan, and for an interface that slcand made.
 */
class LinkReportTest {
  @ParameterizedTest
  @CsvSource({
    "listening, 2, true, LISTEN_ONLY, 250000",
    "active, 3, true, ACTIVE, 250000",
    "down, 4, false, UNKNOWN, 0",
    "virtual, 5, true, VIRTUAL, 0",
    "slcand, 2, true, UNKNOWN, 0"
  })
  void readsHowTheKernelHasSetTheInterface(
      String reply, int index, boolean up, Mode mode, int bitrate) throws IOException {
    assertThat(parse(recorded(reply)))
        .isEqualTo(new LinkReport(index, new CanStatus(up, mode, bitrate, false)));
  }

  @Test
  void seesThatAControllerHasLeftTheBus() throws IOException {
    String state = "08000400";
    String busOff = recorded("active").replace(state + "00000000", state + "03000000");
    assertThat(parse(busOff).status().busOff()).isTrue();
  }

  private static LinkReport parse(String hex) throws IOException {
    return LinkReport.parse("can0", HexFormat.of().parseHex(hex));
  }

  private static String recorded(String reply) throws IOException {
    try (InputStream hex = LinkReportTest.class.getResourceAsStream(reply + ".hex")) {
      return new String(hex.readAllBytes(), US_ASCII).replaceAll("\\s", "");
    }
  }
}
