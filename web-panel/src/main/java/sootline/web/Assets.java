package sootline.web;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** The page's own files. Each is read and packed on first use; they hold no data of the unit. */
final class Assets {
  private static final Pattern PATH =
      Pattern.compile("(/[\\w-]+){1,3}(\\.\\w+){0,2}\\.(html|js|css|svg)");
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "svg", "image/svg+xml");

  private final Map<String, Asset> loaded = new ConcurrentHashMap<>();

  private final String index;

  Assets(String index) {
    this.index = index;
  }

  /** The file at a request's path, if there is one. */
  Optional<Asset> find(String requested) {
    String path = requested.equals("/") ? index : requested;
    if (!loaded.containsKey(path) && PATH.matcher(path).matches()) {
      try (InputStream in = Assets.class.getResourceAsStream(resource(path))) {
        if (in != null) {
          String type = TYPES.getOrDefault(path.substring(path.lastIndexOf('.') + 1), "");
          loaded.put(path, new Asset(type, in.readAllBytes()));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Optional.ofNullable(loaded.get(path));
  }

  private static String resource(String path) {
    return path.startsWith("/uplot/") ? UPLOT + path.substring("/uplot/".length()) : "/page" + path;
  }

  /** One file, plain and packed. */
  static final class Asset {
    private final String type;
    private final String tag;
    private final byte[] plain;
    private final byte[] packed;

    private Asset(String type, byte[] plain) throws IOException {
      this.type = type;
      this.plain = plain;
      this.tag = "W/\"%x-%x\"".formatted(plain.length, Arrays.hashCode(plain));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream gzip = new GZIPOutputStream(bytes)) {
        gzip.write(plain);
      }
      this.packed = bytes.toByteArray();
    }

    void send(Context exchange) {
      exchange.contentType(type).header("ETag", tag).header("Cache-Control", "no-cache");
      exchange.header("Vary", "Accept-Encoding");
      if (tag.equals(exchange.header("If-None-Match"))) {
        exchange.status(304);
      } else if (String.valueOf(exchange.header("Accept-Encoding")).contains("gzip")) {
        exchange.header("Content-Encoding", "gzip").result(packed);
      } else {
        exchange.result(plain);
      }
    }
  }
}
