package sootline.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sootline.input.BadInput;
import sootline.input.Problems;
import sootline.json.Json;
import sootline.procedure.Procedure;
import sootline.procedure.Sheet;
import sootline.procedure.key.Key;

/**
 * Finds every fault of a sheet. A parser stops at the first, so each faulty entry is taken out of a
 * copy, or replaced by its key's example where it is needed, and the copy is parsed again.
 */
final class SheetFaults {
  private static final int MOST = 30;

  private final ObjectNode tree;
  private final List<Procedure> procedures;
  private final Problems problems = new Problems();
  private final Set<String> mended = new HashSet<>();

  /** The tables that hold an example, against which no other figure may be blamed. */
  private final Set<String> guessed = new HashSet<>();

  private SheetFaults(ObjectNode tree, List<Procedure> procedures) {
    this.tree = tree;
    this.procedures = procedures;
  }

  /** Throws {@link BadInput} with all that is wrong in the sheet of a live test. */
  static void refuseAny(LiveSheet sheet, List<Procedure> procedures) {
    SheetFaults search = new SheetFaults(sheet.copy(), procedures);
    for (int round = 0; round < MOST; round++) {
      if (search.firstFault().filter(search::mend).isEmpty()) {
        break;
      }
    }
    search.problems.refuseAny();
  }

  private Optional<BadInput> firstFault() {
    try {
      Sheet sheet = new LiveSheet(tree, procedures).parse();
      sheet.procedure().requirePlausible(sheet.entries());
      return Optional.empty();
    } catch (BadInput fault) {
      return Optional.of(fault);
    }
  }

  /** Notes a fault, and says whether the search can go on past it. */
  private boolean mend(BadInput fault) {
    String path = fault.problems().get(0).path();
    int dot = path.lastIndexOf('.');
    String place = path.substring(0, Math.max(0, dot));
    String name = path.substring(dot + 1);
    Optional<Key<?>> key = declared(path.replaceAll("\\[\\d+]", ""));
    Optional<ObjectNode> table = tableAt(place);
    boolean given = table.filter(own -> own.has(name)).isPresent();
    // A figure that is sound by itself was only found wrong beside another.
    boolean beside =
        given && key.filter(own -> own.takes(Json.table(place, table.get()))).isPresent();
    if (!(beside && guessed.contains(place)) && !mended.contains(path)) {
      problems.add(fault);
    }
    if (table.isEmpty() || (key.isEmpty() && !given) || path.equals("procedure")) {
      return false;
    }
    mended.add(path);
    table.get().remove(key.map(Key::names).orElse(List.of(name)));
    key.ifPresent(
        own -> own.names().forEach(each -> mended.add(path.substring(0, dot + 1) + each)));
    if (!given) {
      table.get().set(key.get().name(), Json.tree(key.get().exampleValue()));
      guessed.add(place);
    }
    return true;
  }

  private Optional<Key<?>> declared(String path) {
    return procedures.stream()
        .filter(each -> each.name().equalsIgnoreCase(tree.path("procedure").asText().strip()))
        .flatMap(each -> Sheet.keysOf(each).stream())
        .filter(key -> key.names().stream().map(key.group()::pathOf).anyMatch(path::equals))
        .findFirst();
  }

  /** The table at a place such as {@code meter[2]}, which is added if the sheet lacks it. */
  private Optional<ObjectNode> tableAt(String place) {
    JsonNode node = tree;
    for (String part : place.split("[.\\[]", -1)) {
      if (part.matches("\\d{1,4}]")) {
        node = node.path(Integer.parseInt(part.replace("]", "")) - 1);
      } else if (!part.isEmpty()) {
        node =
            node instanceof ObjectNode outer && !outer.has(part)
                ? outer.putObject(part)
                : node.path(part);
      }
    }
    return node instanceof ObjectNode table ? Optional.of(table) : Optional.empty();
  }
}
