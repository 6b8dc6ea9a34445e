package sootline.rig;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sootline.json.Json;
import sootline.provisioning.Sha256;
import sootline.provisioning.SigningKey;
import sootline.smoke.Block;
import sootline.store.record.Envelope;
import sootline.store.record.TracePart;

/** Makes records that no sound unit would, with the key in a data folder. */
public record Forger(Path data) {
  /** The place of the first record of a type. */
  public static int indexOf(List<String> lines, String type) {
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).contains("\"type\":\"" + type + '"'))
        .findFirst()
        .orElseThrow();
  }

  public static String withOneSampleChanged(String line) {
    ObjectNode part = Json.parse("trace", line).withObjectProperty("data");
    Block rows = TracePart.rows(part);
    rows.column(0)[100] = 1.25;
    return line.replace(
        part.path("samples").asText(), TracePart.of("", 1, rows).path("samples").asText());
  }

  /** Changes a record and seals it and all later ones again, as only the unit itself could. */
  public void change(List<String> lines, int index, UnaryOperator<String> change) {
    SigningKey key = SigningKey.loadOrCreate(data);
    lines.set(index, change.apply(lines.get(index)));
    for (int i = index; i < lines.size(); i++) {
      String prev = Json.parse("record", lines.get(i - 1)).path("hash").asText();
      String covered =
          Envelope.covered(lines.get(i)).orElseThrow().replaceFirst("\\w{64}\"$", prev + '"');
      byte[] signature = key.sign(covered.getBytes(StandardCharsets.UTF_8));
      lines.set(
          i,
          Envelope.sealed(
              covered, Sha256.of(covered), Base64.getEncoder().encodeToString(signature)));
    }
  }
}
