package sootline.hal.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.boardinfo.datareader.BoardCodeReader;
import com.pi4j.boardinfo.datareader.CpuInfoReader;
import com.pi4j.boardinfo.definition.BoardModel;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pi4J keeps its idea of the board in static fields. */
@Isolated
class Pi4jModelTest {
  @TempDir Path folder;

  @AfterEach
  void backToThisMachine() {
    detect("/proc/cpuinfo", "/proc/device-tree/model");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Raspberry Pi Zero 2 W", "Raspberry Pi Zero 2 W Rev 1.0"})
  void aZero2WIsAcceptedThoughPi4jCannotNameIt(String model) throws IOException {
    underDebiansKernel(model);
    assertThat(BoardInfoHelper.runningOnRaspberryPi()).isFalse();
    Pi4jModel.requireRaspberryPi();
    assertThat(BoardInfoHelper.runningOnRaspberryPi()).isTrue();
  }

  @Test
  void aBoardThatPi4jKnowsKeepsItsName() throws IOException {
    underDebiansKernel("Raspberry Pi 4 Model B Rev 1.4");
    Pi4jModel.requireRaspberryPi();
    assertThat(BoardInfoHelper.current().getBoardModel()).isEqualTo(BoardModel.MODEL_4_B);
  }

  @Test
  void anotherMakersBoardIsRefused() throws IOException {
    underDebiansKernel("Pine64 RockPro64 v2.1");
    assertThatThrownBy(Pi4jModel::requireRaspberryPi).hasMessageContaining("not a Raspberry Pi");
  }

  /** It gives no Revision line, and ends the model with a zero byte. */
  private void underDebiansKernel(String model) throws IOException {
    detect(
        Files.writeString(folder.resolve("cpuinfo"), "processor\t: 0\nCPU revision\t: 4\n")
            .toString(),
        Files.writeString(folder.resolve("model"), model + "\0").toString());
  }

  private static void detect(String cpuInfo, String model) {
    CpuInfoReader.setCpuInfoFilePath(cpuInfo);
    BoardCodeReader.setModelFilePath(model);
    BoardInfoHelper.reinitialize();
  }
}
