package sootline.uplink.link;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.provisioning.Configuration;

/** A unit's topics. A record's last word is its type. */
public record Topics(String device) {
  public static final String STATUS = "status";
  public static final String PIECE = "piece";
  public static final String RECEIPT = "receipt";
  public static final String COMMAND = "command";
  public static final String REPLY = "reply";
  public static final String PROBE = "probe";

  /** For a subscription to every unit. */
  public static final Topics ANY = new Topics("+");

  private static final Pattern FORM =
      Pattern.compile("sootline/(" + Configuration.DEVICE_ID + ")/[a-z]+");

  /** The unit that a topic belongs to, if it has the form of one of ours. */
  public static Optional<Topics> owning(String topic) {
    Matcher form = FORM.matcher(topic);
    return form.matches() ? Optional.of(new Topics(form.group(1))) : Optional.empty();
  }

  public static String lastWord(String topic) {
    return topic.substring(topic.lastIndexOf('/') + 1);
  }

  public String of(String word) {
    return "sootline/" + device + "/" + word;
  }
}
