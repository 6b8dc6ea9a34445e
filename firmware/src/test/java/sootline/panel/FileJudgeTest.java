package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.json.Json;
import sootline.procedure.catalog.Procedures;
import sootline.web.Judge.Upload;
import sootline.web.Refusal;

class FileJudgeTest {
  private static final String IDLING =
      "time_s,opacity_pct,speed_rpm,throttle_pct\n0,1,650,0\n0.5,1,650,0\n1,1,650,0\n";

  @TempDir Path folder;

  @Test
  void writesTheResultAndTheReport() throws IOException {
    Upload upload = upload(Procedures.template("federal"));
    new FileJudge().judge(upload);
    assertThat(Json.parse("result", Files.readString(upload.result())).path("verdict").asText())
        .isEqualTo("INVALID");
    assertThat(upload.report()).content().contains("INVALID");
  }

  @Test
  void aRefusalNamesTheSendersFile() {
    assertThatThrownBy(() -> new FileJudge().judge(upload("procedure = \"federal\"")))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("Prüfung 3.toml: ")
        .hasMessageContaining("is missing");
  }

  private Upload upload(String sheet) throws IOException {
    return new Upload(
        Files.writeString(folder.resolve("1.trace"), IDLING),
        "run.csv",
        Files.writeString(folder.resolve("1.toml"), sheet),
        "Prüfung 3.toml",
        folder.resolve("1.json"),
        folder.resolve("1.html"));
  }
}
