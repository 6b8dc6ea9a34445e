package sootline.panel;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import sootline.web.Judge;
import sootline.web.Refusal;

/** Judges an uploaded trace as {@code analyze} does. */
final class FileJudge implements Judge {
  @Override
  public JsonNode procedures() {
    throw new Refusal(501, "the procedures are not available yet");
  }

  @Override
  public Judgement judge(Path trace, String traceName, byte[] sheet, String sheetName) {
    throw new Refusal(501, "uploads cannot be judged yet");
  }
}
