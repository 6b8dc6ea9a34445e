package sootline.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.json.Json;
import sootline.rig.SteppedTime;
import sootline.store.Store;
import sootline.store.StoreSettings;
import sootline.store.Write;

class CatalogueTest {
  private static final Write FAULTY =
      to -> {
        throw new IllegalStateException("a slip");
      };

  @Test
  void eachSenderLearnsTheOutcomeOfItsOwnWrites(@TempDir Path data) {
    try (Store store =
        Store.open(new StoreSettings(data, "unit", 64 << 20, false), new SteppedTime()::stamp)) {
      Semaphore disk = new Semaphore(0);
      Catalogue catalogue = new Catalogue();
      catalogue.add("faulty", request -> store.submit(FAULTY));
      catalogue.add("sound", request -> store.submit(to -> disk.acquireUninterruptibly()));
      CompletableFuture<Reply> faulty = catalogue.submit("faulty", Json.object(), "tester");
      CompletableFuture<Reply> sound = catalogue.submit("sound", Json.object(), "tester");

      catalogue.carryOutWaiting(store, () -> {});
      assertThat(sound).isNotDone();
      disk.release();

      assertThat(faulty.join().status()).isEqualTo(500);
      assertThat(faulty.join().body().path("error").asText()).contains("no record", "a slip");
      assertThat(sound.join()).isEqualTo(Reply.accepted(Json.object()));
    }
  }
}
