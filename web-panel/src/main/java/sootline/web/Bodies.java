package sootline.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Reads and writes JSON bodies. The content type is not looked at, so plain curl works. */
public final class Bodies {
  private static final JsonMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(32).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private Bodies() {}

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** The request's JSON object. No body at all is an empty object. */
  public static ObjectNode read(Context request, int maxKb) throws IOException {
    int maxBytes = maxKb << 10;
    if (request.req().getContentLengthLong() > maxBytes) {
      throw tooLarge(maxKb);
    }
    byte[] bytes = request.req().getInputStream().readNBytes(maxBytes + 1);
    if (bytes.length > maxBytes) {
      throw tooLarge(maxKb);
    }
    try {
      JsonNode body = MAPPER.readTree(bytes);
      if (body instanceof ObjectNode object) {
        return object;
      }
      if (body.isMissingNode()) {
        return object();
      }
    } catch (JsonProcessingException | CharConversionException e) {
      // The parser's message quotes the body, which may hold a password.
      throw new Refusal(400, "the body is not valid JSON; send one object, such as {}");
    }
    throw new Refusal(400, "the body is not a JSON object; send one, such as {}");
  }

  public static void send(Context response, JsonNode body) {
    send(response, body.toString());
  }

  static void send(Context response, String json) {
    response.contentType("application/json").result((json + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private static Refusal tooLarge(int maxKb) {
    return new Refusal(413, "the body is over the limit of " + maxKb + " KB; send less");
  }
}
