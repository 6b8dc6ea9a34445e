package sootline.panel;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import sootline.json.Json;
import sootline.procedure.catalog.Procedures;
import sootline.web.Judge;
import sootline.web.Refusal;

/**
 * Judges an upload in a process of its own, so that no file can take the heap that samples need.
 */
final class FileJudge implements Judge {
  private static final int LONGEST_MIN = 15;
  private static final String CURE = "; judge it with 'sootline analyze' on a computer";

  @Override
  public JsonNode procedures() {
    return Json.array().addAll(Procedures.all().stream().map(SheetForm::of).toList());
  }

  @Override
  public void judge(Upload upload) throws IOException {
    Process judge =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms8m",
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                UploadJudge.class.getName())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.INHERIT)
            .start();
    try {
      // Arguments would lose letters that the service's locale lacks.
      try (OutputStream in = judge.getOutputStream()) {
        in.write(UploadJudge.order(upload).getBytes(UTF_8));
      }
      if (!judge.waitFor(LONGEST_MIN, TimeUnit.MINUTES)) {
        throw new Refusal(413, "the trace takes over " + LONGEST_MIN + " minutes here" + CURE);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal(503, "the unit is stopping; upload the trace again later");
    } finally {
      judge.destroyForcibly();
    }
    if (judge.exitValue() == UploadJudge.BAD_INPUT) {
      throw new Refusal(400, Files.readString(upload.result()));
    } else if (judge.exitValue() != 0) {
      throw new Refusal(500, "the unit could not judge the trace; it may be too large" + CURE);
    }
  }
}
