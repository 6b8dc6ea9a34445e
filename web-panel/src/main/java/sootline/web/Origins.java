package sootline.web;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps other sites from using a technician's browser against the unit. */
final class Origins {
  private static final Pattern ADDRESS = Pattern.compile("[0-9.]+|\\[[0-9a-f:.]+(%[\\w.]+)?]");
  private static final Pattern PORT = Pattern.compile("\\.?(:\\d*)?$");

  private final Set<String> names;
  private final Owner owner;

  Origins(List<String> hostNames, Owner owner) {
    this.owner = owner;
    names =
        Stream.concat(Stream.of("localhost"), hostNames.stream())
            .map(Origins::bareName)
            .collect(Collectors.toUnmodifiableSet());
  }

  void check(Context request) {
    String host = request.header("Host");
    // DNS rebinding needs a name that the stranger controls; an address is never one.
    if (host != null && !isOurs(bareName(host))) {
      throw new Refusal(
          403,
          "the %s does not know itself by this name; use its IP address, or add the name to %s"
              .formatted(owner.noun(), owner.hostNames()));
    }
    boolean reads =
        request.method().equals(HandlerType.GET) || request.method().equals(HandlerType.HEAD);
    if (!reads && isFromAnotherSite(request, String.valueOf(host))) {
      throw new Refusal(
          403, "the request came from another site; use the " + owner.noun() + "'s own page");
    }
  }

  private boolean isOurs(String name) {
    return names.contains(name) || ADDRESS.matcher(name).matches();
  }

  /** Browsers name the sending page on every POST. Scripts send neither header. */
  private static boolean isFromAnotherSite(Context request, String host) {
    String site = request.header("Sec-Fetch-Site");
    if (site != null && !site.equals("same-origin") && !site.equals("none")) {
      return true;
    }
    String origin = request.header("Origin");
    return origin != null
        && !origin.equalsIgnoreCase("http://" + host)
        && !origin.equalsIgnoreCase("https://" + host);
  }

  private static String bareName(String host) {
    return PORT.matcher(host.toLowerCase(Locale.ROOT)).replaceFirst("");
  }
}
