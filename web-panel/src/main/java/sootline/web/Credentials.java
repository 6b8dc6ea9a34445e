package sootline.web;

import java.util.Optional;

/**
 * The unit's password and tokens. They are asked for each time, since they change while it runs.
 */
public interface Credentials {
  /** A secret text that changes whenever the password does; empty while none is set. */
  Optional<String> passwordVersion();

  /** Slow by design. */
  boolean isPassword(String attempt);

  /** The name of a bearer token, if it is one. */
  Optional<String> tokenName(String token);
}
