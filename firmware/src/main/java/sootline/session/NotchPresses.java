package sootline.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sootline.command.NotNow;
import sootline.json.Json;
import sootline.procedure.locomotive.UndonePresses;
import sootline.smoke.Decimals;

/** The notches that a technician has pressed in one test, of which the newest can be undone. */
final class NotchPresses {
  private record Press(double code, double codeBefore, double fromS) {}

  private final RowMaker rows;
  private final Map<String, Double> codes;
  private final Deque<Press> recent = new ArrayDeque<>();
  private List<List<Double>> undone = List.of();
  private double code = Double.NaN;

  /** {@code codes} has each throttle position's by its name. */
  NotchPresses(RowMaker rows, Map<String, Double> codes) {
    this.rows = rows;
    this.codes = codes;
  }

  /** The code of a percent-power setting, or of a notch, that the sheet has. */
  Optional<Double> codeOf(String name) {
    return codes.entrySet().stream()
        .filter(
            each ->
                each.getKey().equalsIgnoreCase(name)
                    || (name.matches("\\d{1,3}\\.\\d+")
                        && each.getKey().equals(Decimals.text(Double.parseDouble(name), 3))))
        .map(Map.Entry::getValue)
        .findAny();
  }

  void press(double next) {
    if (next != code) {
      recent.removeIf(press -> leftS(press) < 0);
      recent.add(new Press(next, code, rows.nextS()));
      set(next);
    }
  }

  /** The stretches of the trace that stand undone, with that of the newest press added. */
  List<List<Double>> withLastUndone() {
    Press last =
        undoable()
            .orElseThrow(
                () ->
                    new NotNow(
                        "no notch press of the last %s s is left to undo; press the notch that the throttle is in"
                            .formatted(Decimals.text(UndonePresses.LONGEST_S, 0))));
    List<List<Double>> all = new ArrayList<>(undone);
    if (rows.lastS() >= last.fromS) {
      all.add(List.of(last.fromS, rows.lastS()));
    }
    return all;
  }

  void undoLast() {
    undone = withLastUndone();
    set(recent.removeLast().codeBefore);
  }

  private void set(double next) {
    code = next;
    rows.setNotch(next);
  }

  private Optional<Press> undoable() {
    return Optional.ofNullable(recent.peekLast())
        .filter(press -> leftS(press) >= 0 && undone.size() < UndonePresses.MOST);
  }

  private double leftS(Press press) {
    return UndonePresses.LONGEST_S - (rows.lastS() - press.fromS);
  }

  /** The press that can be undone, if there is one. */
  @Nullable ObjectNode status() {
    return undoable()
        .map(
            press ->
                Json.object()
                    .put("notch", nameOf(press.code))
                    .put("back_to", nameOf(press.codeBefore))
                    .put("left_s", (int) leftS(press)))
        .orElse(null);
  }

  private @Nullable String nameOf(double wanted) {
    return codes.entrySet().stream()
        .filter(each -> each.getValue() == wanted)
        .map(Map.Entry::getKey)
        .findAny()
        .orElse(null);
  }
}
