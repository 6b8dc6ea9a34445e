package sootline.panel;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import sootline.rig.Crew;
import sootline.rig.Ports;
import sootline.rig.Rig;

/**
 * A rig with its page. A test steps its clock; left alone, that only creeps, so that the page sees
 * a live unit, and hurries through a check.
 */
final class SteppedUnit implements AutoCloseable {
  private static final int TURN_MS = 25;
  private static final int TURNS_A_TICK = 16;

  final String url;
  private final Rig rig;
  private final ScheduledExecutorService loop = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> turning;
  private long turns;

  SteppedUnit(Path data) throws IOException, GeneralSecurityException {
    setCheapPassword(data);
    String settings = "[panel]\nlisten = '127.0.0.1:%d'\n[monitor]\ncheck_every_h = 0";
    rig = new Rig(data, settings.formatted(Ports.free()), 20);
    url = rig.servePanel().replaceAll("/$", "");
    new Crew(rig).warmUp();
    turning = loop.scheduleWithFixedDelay(this::turn, 0, TURN_MS, TimeUnit.MILLISECONDS);
  }

  /** One round of hashing, so that a hundred wrong guesses take no time. */
  private static void setCheapPassword(Path data) throws IOException, GeneralSecurityException {
    byte[] salt = new byte[16];
    byte[] hash =
        SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
            .generateSecret(new PBEKeySpec(StartedUnit.PASSWORD.toCharArray(), salt, 1, 512))
            .getEncoded();
    HexFormat hex = HexFormat.of();
    Files.writeString(
        data.resolve("panel-password"),
        "pbkdf2-sha512:1:" + hex.formatHex(salt) + ":" + hex.formatHex(hash));
  }

  private synchronized void turn() {
    if (loop.isShutdown()) {
      return;
    }
    rig.attend();
    if (rig.status().hasNonNull("check")) {
      rig.pass(2);
    } else if (++turns % TURNS_A_TICK == 0) {
      rig.pass(0.1);
    }
  }

  /** Does something at the engine or the meter, or as a script would. */
  synchronized void act(Consumer<Crew> action) {
    action.accept(new Crew(rig));
    rig.commit();
    rig.status();
  }

  /** Holds something in the beam, and lets the reading come to it. */
  void hold(double opacityPct) {
    act(
        crew -> {
          rig.cell.holdInBeam(opacityPct);
          rig.pass(2);
        });
  }

  synchronized JsonNode status() {
    return rig.status();
  }

  @Override
  public synchronized void close() {
    turning.cancel(false);
    loop.shutdown();
    rig.close();
  }
}
