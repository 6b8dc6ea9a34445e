package sootline.panel;

import java.nio.file.Path;
import java.util.Optional;
import sootline.provisioning.PanelPassword;
import sootline.provisioning.PanelTokens;
import sootline.web.Credentials;

/** The password and tokens that {@code sootline provision} keeps in the data folder. */
public final class StoredCredentials implements Credentials {
  private final PanelPassword password;
  private final PanelTokens tokens;

  public StoredCredentials(Path dataDir) {
    password = new PanelPassword(dataDir);
    tokens = new PanelTokens(dataDir);
  }

  @Override
  public Optional<String> passwordVersion() {
    return password.version();
  }

  @Override
  public boolean isPassword(String attempt) {
    return password.matches(attempt);
  }

  @Override
  public Optional<String> tokenName(String token) {
    return tokens.nameOf(token);
  }
}
