package sootline.hal.board;

import com.pi4j.boardinfo.datareader.BoardCodeReader;
import com.pi4j.boardinfo.definition.BoardModel;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Pi4J opens no pin on a board that it cannot name. Debian's kernel gives it no revision code, and
 * its names for some boards, such as the Zero 2 W, are not the boards' own.
 */
final class Pi4jModel {
  private Pi4jModel() {}

  /** Has Pi4J accept any Raspberry Pi. Its pins do not depend on which model it believes in. */
  static synchronized void requireRaspberryPi() throws IOException {
    if (BoardInfoHelper.runningOnRaspberryPi()) {
      return;
    }
    if (!BoardInfoHelper.getBoardName().startsWith("Raspberry Pi")) {
      throw new IOException("this board is not a Raspberry Pi; pins need one");
    }
    try {
      Path model = Files.createTempFile("sootline-model", null);
      try {
        Files.writeString(model, BoardModel.ZERO_V2.getLabel());
        BoardCodeReader.setModelFilePath(model.toString());
        BoardInfoHelper.reinitialize();
      } finally {
        Files.delete(model);
      }
    } catch (IOException e) {
      throw new IOException(
          "this board's pins need a temporary file; make %s writable"
              .formatted(System.getProperty("java.io.tmpdir")),
          e);
    }
  }
}
