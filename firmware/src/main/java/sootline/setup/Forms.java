package sootline.setup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sootline.doctor.PortList;
import sootline.hal.drivers.Drivers;
import sootline.hal.source.Channel;
import sootline.input.Setting;
import sootline.json.Json;
import sootline.provisioning.Host;
import sootline.provisioning.SettingsTable;

/** What the page draws its settings from. It knows no key itself. */
final class Forms {
  private Forms() {}

  static ObjectNode of(Collection<String> commands, Optional<Host> host) {
    ObjectNode forms = Json.object();
    ArrayNode drivers = forms.putArray("drivers");
    for (Drivers.Driver driver : Drivers.ALL) {
      drivers
          .addObject()
          .put("name", driver.name())
          .put("title", driver.title())
          .set("keys", described(driver.keys().get()));
    }
    ArrayNode sections = forms.putArray("sections");
    for (SettingsTable section : SettingsTable.ALL) {
      ObjectNode entry =
          sections
              .addObject()
              .put("group", section.group())
              .put("title", section.title())
              .put("optional", section.optional());
      entry.set("path", Json.tree(section.path()));
      entry.set("keys", described(section.keys()));
    }
    Optional<ObjectNode> network = network(host);
    forms.set("network", network.orElse(null));
    Path devices = Path.of("/dev");
    ObjectNode offers = forms.putObject("offers");
    offers.set("ports", Json.tree(PortList.serialPorts(devices)));
    offers.set("interfaces", Json.tree(PortList.canInterfaces(devices)));
    offers.set("commands", Json.tree(commands));
    offers.set("networks", Json.tree(network.map(Forms::namesSeen).orElse(List.of())));
    return forms;
  }

  /**
   * The label of each key that a message may name: by its path, or alone if it has an underscore.
   */
  static Map<String, String> labels() {
    Map<String, String> labels = new TreeMap<>();
    Channel.names().stream()
        .filter(name -> name.contains("_"))
        .forEach(name -> labels.put(name, name.replace('_', ' ')));
    Drivers.ALL.forEach(driver -> addLabels(driver.keys().get(), labels));
    for (SettingsTable section : SettingsTable.ALL) {
      addLabels(section.keys(), labels);
      if (section.path().size() == 1) {
        section.keys().forEach(key -> labels.put(section.table() + "." + key.key(), key.label()));
      }
    }
    return labels;
  }

  private static void addLabels(List<Setting> keys, Map<String, String> labels) {
    for (Setting key : keys) {
      String name = key.filed() ? key.fileKey() : key.key();
      if (name.contains("_")) {
        labels.putIfAbsent(name, key.label());
      }
      addLabels(key.members(), labels);
    }
  }

  /** Only the image has a state of its network. */
  static Optional<ObjectNode> network(Optional<Host> host) {
    return host.map(system -> Json.parse("the network's state", system.state().orElse("{}")));
  }

  private static List<String> namesSeen(ObjectNode network) {
    return network
        .path("seen_hex")
        .valueStream()
        .map(JsonNode::asText)
        .filter(hex -> hex.matches("(\\p{XDigit}{2})+"))
        .map(hex -> new String(HexFormat.of().parseHex(hex), StandardCharsets.UTF_8))
        .distinct()
        .toList();
  }

  private static JsonNode described(List<Setting> keys) {
    return Json.tree(keys.stream().map(Setting::describe).toList());
  }
}
