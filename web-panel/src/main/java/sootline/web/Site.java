package sootline.web;

import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLContext;

/**
 * Where and how pages are served.
 *
 * @param port 0 for any free one
 * @param hostNames the names that browsers may use, besides addresses and {@code localhost}
 * @param open whether clients on loopback need no login, as in the demo
 */
public record Site(
    String host, int port, List<String> hostNames, Optional<SSLContext> tls, boolean open) {}
