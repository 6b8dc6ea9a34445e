package sootline.store.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import sootline.json.Json;
import sootline.smoke.Block;
import sootline.smoke.Trace;

/** The {@code data} of a trace record: some consecutive rows of one test. */
public final class TracePart {
  private TracePart() {}

  /** Packs rows as part number {@code part}, counted from 1. */
  public static ObjectNode of(String testId, int part, Block rows) {
    ObjectNode data = Json.object().put("test_id", testId).put("part", part);
    rows.channels().forEach(data.putArray("channels")::add);
    return data.put("rows", rows.size())
        .put("encoding", SampleCodec.NAME)
        .put("samples", Base64.getEncoder().encodeToString(SampleCodec.pack(rows)));
  }

  /** Unpacks a part, or throws {@link IllegalArgumentException} if it is damaged. */
  public static Block rows(JsonNode data) {
    if (!data.path("encoding").asText().equals(SampleCodec.NAME)) {
      throw new IllegalArgumentException("the samples have an encoding of a later version");
    }
    byte[] packed = Base64.getDecoder().decode(data.path("samples").asText());
    return SampleCodec.unpack(packed, channels(data));
  }

  /**
   * A result's trace, from the {@code data} of its parts in order. Reading may throw as {@link
   * #rows} does.
   */
  public static Trace traceOf(JsonNode result, Iterable<JsonNode> parts) {
    return new Trace() {
      @Override
      public List<String> channels() {
        return TracePart.channels(result.path("trace"));
      }

      @Override
      public void read(Consumer<Block> reader) {
        for (JsonNode part : parts) {
          Block rows = rows(part);
          if (!rows.channels().equals(channels())) {
            throw new IllegalArgumentException("a part has other channels");
          }
          reader.accept(rows);
        }
      }
    };
  }

  /** The {@code channels} member of a part, or of a result's {@code trace}. */
  public static List<String> channels(JsonNode data) {
    return data.path("channels").valueStream().map(JsonNode::asText).toList();
  }
}
