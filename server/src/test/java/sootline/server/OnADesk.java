package sootline.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import sootline.evidence.Verifier;

/** Gives each test a server of its own, on SQLite unless a subclass names another database. */
abstract class OnADesk {
  @TempDir Path folder;
  Desk desk;
  Api api;

  Optional<String> database() throws Exception {
    return Optional.empty();
  }

  @BeforeEach
  void open() throws Exception {
    desk = new Desk(folder, database());
    api = desk.api;
  }

  @AfterEach
  void close() {
    desk.close();
  }

  /** The first line of what {@code verify} says of some lines. */
  String verified(List<String> lines, PublicKey key, long fromSeq) throws IOException {
    Path copy = Files.write(folder.resolve("copy.jsonl"), lines);
    return Verifier.verify(copy, key, new Verifier.Scope(fromSeq, Optional.empty())).text().get(0);
  }
}
