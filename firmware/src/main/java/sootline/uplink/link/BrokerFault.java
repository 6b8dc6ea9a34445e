package sootline.uplink.link;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A failure whose message names its cause and cure already. */
public final class BrokerFault extends IOException {
  private static final long serialVersionUID = 1L;

  public BrokerFault(String causeAndCure, @Nullable Throwable cause) {
    super(causeAndCure, cause);
  }
}
