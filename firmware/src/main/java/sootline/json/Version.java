package sootline.json;

import java.util.ResourceBundle;

/** The software version that results and the status name. */
public final class Version {
  public static final String CURRENT = ResourceBundle.getBundle("sootline").getString("version");

  private Version() {}
}
