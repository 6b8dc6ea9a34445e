package sootline.web;

import io.javalin.http.Context;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Sends a document as a file. A report opens in the browser unless {@code ?download} is given. */
public final class Downloads {
  /** A report carries its own styles, and may run and fetch nothing. */
  private static final String REPORT_POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; img-src 'self' data:; base-uri 'none';"
          + " form-action 'none'; frame-ancestors 'none'";

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html",
          "csv", "text/csv",
          "json", "application/json",
          "jsonl", "application/jsonl");

  /** Each download holds a thread and part of a small heap for as long as its reader likes. */
  private static final Semaphore TURNS = new Semaphore(3);

  private Downloads() {}

  /** Bytes that are written as they are made. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void sendInTurn(Context exchange, String fileName, Supplier<Document> document)
      throws IOException {
    takeTurn();
    try {
      send(exchange, fileName, document.get());
    } finally {
      TURNS.release();
    }
  }

  public static void sendBytesInTurn(Context exchange, String fileName, Bytes bytes)
      throws IOException {
    takeTurn();
    try {
      describe(exchange.contentType("application/octet-stream"), fileName, false);
      bytes.writeTo(exchange.res().getOutputStream());
    } finally {
      TURNS.release();
    }
  }

  private static void takeTurn() {
    if (!TURNS.tryAcquire()) {
      throw new Refusal(503, "other downloads are running; try again when one has ended");
    }
  }

  static void send(Context exchange, String fileName, Document document) throws IOException {
    String extension = fileName.substring(fileName.lastIndexOf('.') + 1);
    boolean shown = extension.equals("html") && exchange.queryParam("download") == null;
    exchange.contentType(TYPES.getOrDefault(extension, "text/plain") + "; charset=utf-8");
    describe(exchange, fileName, shown);
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(exchange.res().getOutputStream(), StandardCharsets.UTF_8));
    document.writeTo(out);
    out.flush();
  }

  private static void describe(Context exchange, String fileName, boolean shown) {
    exchange.header("Content-Security-Policy", REPORT_POLICY);
    exchange.header(
        "Content-Disposition",
        "%s; filename=\"%s\""
            .formatted(shown ? "inline" : "attachment", fileName.replaceAll("[^\\w.-]", "_")));
  }
}
