package sootline.hal.ak;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import sootline.hal.twin.Fault;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Twin;

/** An AK opacimeter. AKON gives opacity and gas temperature; on standby its opacity reads 0. */
public final class AkTwin implements Twin {
  private static final int LONGEST_REQUEST = 256;

  private final Scene scene;
  private final StringBuilder heard = new StringBuilder();
  private boolean inFrame;
  private String state = "SMGA";

  public AkTwin(Scene scene) {
    this.scene = scene;
  }

  @Override
  public List<byte[]> hear(byte next) {
    if (next == AkCommand.STX) {
      heard.setLength(0);
      inFrame = true;
    } else if (inFrame && next == AkCommand.ETX) {
      inFrame = false;
      return List.of(AkCommand.frame(answer(heard.length() < 5 ? "" : heard.substring(1, 5))));
    } else if (heard.length() < LONGEST_REQUEST) {
      heard.append((char) (next & 0xFF));
    }
    return List.of();
  }

  @Override
  public Set<Fault> faults() {
    return Set.of(Fault.REFUSING, Fault.SENSOR_FAULT, Fault.NO_VALUE, Fault.SIGN_APART);
  }

  private String answer(String letters) {
    boolean failed = scene.has(Fault.SENSOR_FAULT);
    String head = letters + (failed ? " 1" : " 0");
    if (scene.has(Fault.REFUSING)) {
      return head + " K0 OF";
    }
    return switch (letters) {
      case "AKON" ->
          String.format(
              Locale.ROOT,
              "%s %s%s %.1f",
              head,
              failed ? "#" : "",
              scene.printed("%.4E", state.equals("SMGA") ? scene.printedOpacity() : 0),
              scene.value("gas_temp"));
      case "ASTZ" -> head + " SREM " + state;
      case "SREM" -> head;
      case "SMGA", "STBY" -> {
        state = letters;
        yield head;
      }
      default -> AkCommand.UNKNOWN + " 0";
    };
  }
}
