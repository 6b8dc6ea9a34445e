package sootline.web;

import io.javalin.http.Context;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;

/** Judges uploaded traces, one at a time and from disk. Only the latest report is kept. */
final class Uploads {
  static final long MAX_BYTES = 256L << 20;
  private static final int MAX_SHEET_BYTES = 1 << 20;

  private static final String CURE = "send a form with two files, named trace and sheet";

  private final Path folder;
  private final Judge judge;
  private final Semaphore turn = new Semaphore(1);

  Uploads(Path folder, Judge judge) {
    this.folder = folder.toAbsolutePath();
    this.judge = judge;
  }

  void analyze(Context post) {
    if (!turn.tryAcquire()) {
      throw new Refusal(409, "another trace is being judged; try again when it is done");
    }
    try {
      Files.createDirectories(folder);
      clear();
      checkSize(post.req().getContentLengthLong());
      judge(post);
    } catch (IOException e) {
      throw new Refusal(
          507, "the upload could not be stored (" + e.getMessage() + "); check the disk");
    } finally {
      turn.release();
    }
  }

  void report(Context get) throws IOException {
    String id = get.pathParam("id");
    Refusal gone =
        new Refusal(404, "only the latest upload's report is kept; upload the trace again");
    if (!id.matches("[0-9a-f-]{36}")) {
      throw gone;
    }
    try (Reader report = Files.newBufferedReader(folder.resolve(id + ".html"))) {
      Downloads.send(get, "report.html", report::transferTo);
    } catch (NoSuchFileException e) {
      throw gone;
    }
  }

  /** Removes the last report, and whatever a power cut left behind. */
  void clear() throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private void checkSize(long bytes) {
    if (bytes < 0) {
      throw new Refusal(411, "the upload has no Content-Length; " + CURE);
    }
    String cure = "; pack the trace with gzip, or judge it with 'sootline analyze' on a computer";
    if (bytes > MAX_BYTES) {
      throw new Refusal(413, "the upload is over the limit of " + (MAX_BYTES >> 20) + " MB" + cure);
    }
    if (DiskRoom.lacks(folder, bytes)) {
      throw new Refusal(507, "the unit's disk has no room for the upload" + cure);
    }
  }

  private void judge(Context post) throws IOException {
    post.attribute(
        ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
        new MultipartConfigElement(folder.toString(), MAX_BYTES, MAX_BYTES, 0));
    Part trace = part(post, "trace");
    Part sheet = part(post, "sheet");
    if (sheet.getSize() > MAX_SHEET_BYTES) {
      throw new Refusal(413, "the sheet is over the limit of 1 MB; check that it is the TOML file");
    }
    String id = UUID.randomUUID().toString();
    Judge.Upload upload =
        new Judge.Upload(
            folder.resolve(id + ".trace"),
            name(trace),
            folder.resolve(id + ".toml"),
            name(sheet),
            folder.resolve(id + ".json"),
            folder.resolve(id + ".html"));
    try {
      trace.write(upload.trace().toString());
      sheet.write(upload.sheet().toString());
      judge.judge(upload);
      answer(post, id, upload.result());
    } finally {
      for (Path file : List.of(upload.trace(), upload.sheet(), upload.result())) {
        Files.deleteIfExists(file);
      }
    }
  }

  /** A long trace has a long result, so it goes from its file to the socket. */
  private static void answer(Context post, String id, Path result) throws IOException {
    String head = "{\"ok\":true,\"report\":\"/api/analyze/" + id + "/report.html\",\"result\":";
    OutputStream out = post.contentType("application/json").res().getOutputStream();
    out.write(head.getBytes(StandardCharsets.UTF_8));
    Files.copy(result, out);
    out.write("}\n".getBytes(StandardCharsets.UTF_8));
  }

  private static Part part(Context post, String name) {
    Part part;
    try {
      part = post.req().getPart(name);
    } catch (ServletException | IOException | IllegalStateException e) {
      throw new Refusal(400, "the upload is not a whole multipart form; " + CURE);
    }
    if (part == null) {
      throw new Refusal(400, name + " is missing; " + CURE);
    }
    return part;
  }

  private static String name(Part part) {
    return Objects.requireNonNullElse(part.getSubmittedFileName(), part.getName());
  }
}
