package sootline.provisioning;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import sootline.input.BadInput;
import sootline.input.Table;

/** Asks an installer for the answers. Each question offers what the unit has now. */
public final class Interview {
  /** Where questions are asked. Either method throws {@link BadInput} when the input ends. */
  public interface Terminal {
    String ask(String prompt);

    /** Asks without showing what is typed. */
    String askSecret(String prompt);

    void say(String line);
  }

  private final Terminal terminal;
  private final Answers answers = new Answers("your answers");

  public Interview(Terminal terminal) {
    this.terminal = terminal;
  }

  public Answers run(Provisioner unit) {
    Table present = unit.present();
    terminal.say("Press Enter to take the answer in brackets.");
    setting(present, "device", "id", "Unit id", Provisioner.freshId());
    setting(present, "device", "data_dir", "Data folder", Provisioner.DATA_DIR);
    setting(present, "panel", "listen", "Panel address", "0.0.0.0:8080");
    boolean https = present.table("panel").has("cert_file");
    if (ask("Serve the panel over HTTPS (yes or no)", https ? "yes" : "no").matches("(?i)y(es)?")
        != https) {
      answers.https(!https);
    }
    String password = newPassword(" (Enter to leave it as it is)");
    if (!password.isEmpty()) {
      answers.give("panel.password", password);
    }
    broker(present);
    if (present.tables("source").isEmpty()) {
      meter();
    }
    return answers;
  }

  /** Asks twice for a panel password, until it is usable and the same both times, or empty. */
  public String newPassword(String hint) {
    while (true) {
      String password = terminal.askSecret("Panel password" + hint + ": ");
      if (password.isEmpty()) {
        return password;
      }
      try {
        PanelPassword.checkUsable(password);
      } catch (BadInput unusable) {
        terminal.say(Objects.requireNonNull(unusable.getMessage()));
        continue;
      }
      if (password.equals(terminal.askSecret("The same again: "))) {
        return password;
      }
      terminal.say("The two differ; try again.");
    }
  }

  private void broker(Table present) {
    String url =
        setting(present, "mqtt", "url", "Broker, such as ssl://HOST:8883 (Enter for none)", "");
    if (url.isEmpty()) {
      return;
    }
    if (!setting(present, "mqtt", "username", "Broker user name (Enter for none)", "").isEmpty()) {
      String password = terminal.askSecret("Broker password (Enter to leave it as it is): ");
      if (!password.isEmpty()) {
        answers.give("mqtt.password", password);
      }
    }
    if (MqttSettings.plain(url).secure()) {
      file("mqtt.ca", "File of the broker's CA certificate");
      file("mqtt.cert", "File of this unit's certificate, once its request is signed");
    }
  }

  private void meter() {
    String driver =
        ask(
            "The meter's driver: serial-text, nht-6, mqy-200, flb-100 or cap3030 (Enter to add it later)",
            "");
    if (driver.isEmpty()) {
      return;
    }
    Map<String, Object> source = new LinkedHashMap<>();
    source.put("driver", driver);
    source.put("port", ask("Serial port", "/dev/ttyUSB0"));
    if (driver.equals("serial-text")) {
      String baud = ask("Baud rate", "9600");
      source.put("baud", baud.matches("\\d{1,8}") ? Integer.valueOf(baud) : baud);
      source.put(
          "fields",
          List.of(ask("Fields of each line", "opacity,speed,throttle,torque").split("[,\\s]+")));
    }
    answers.source(source);
  }

  private String setting(Table present, String table, String key, String question, String usual) {
    String answer = ask(question, present.table(table).text(key).orElse(usual));
    if (!answer.isEmpty()) {
      answers.set(table, key, answer);
    }
    return answer;
  }

  private void file(String item, String question) {
    String path = ask(question + " (Enter to skip)", "");
    if (!path.isEmpty()) {
      answers.give(item, Path.of(path));
    }
  }

  private String ask(String question, String offered) {
    String answer =
        terminal.ask(question + (offered.isEmpty() ? "" : " [" + offered + "]") + ": ").strip();
    return answer.isEmpty() ? offered : answer;
  }
}
