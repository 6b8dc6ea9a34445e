package sootline.provisioning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import sootline.input.BadInput;
import sootline.input.SmallFile;
import sootline.provisioning.Answers.Item;

/** Adds the unit's TLS key, its request and the certificates in the answers to a draft. */
public final class Certificates {
  private static final String KEY = "tls-key.pem";
  public static final String REQUEST = "tls-request.csr";
  private static final String SELF_SIGNED = "panel-self-signed.pem";
  static final String WARNING = "Warning: ";
  private static final Duration RENEW_WITHIN = Duration.ofDays(90);

  private final Draft draft;
  private final Answers answers;
  private final Instant now;
  private final TlsKey key;

  Certificates(Draft draft, Answers answers, Instant now) {
    this.draft = draft;
    this.answers = answers;
    this.now = now;
    this.key = TlsKey.loadOrMake(draft.path(KEY));
  }

  /** The unit's request. A unit that was configured by hand gets its key and request now. */
  public static String request(Path dataDir, String deviceId) {
    Draft draft = new Draft(new LinkedHashMap<>(), dataDir, dataDir);
    if (!Files.exists(draft.path(KEY)) || !Files.exists(draft.path(REQUEST))) {
      new Certificates(draft, new Answers(REQUEST), Instant.EPOCH).addKey(deviceId, false);
      draft.writeFiles();
    }
    return SmallFile.text(draft.path(REQUEST));
  }

  /** Keeps or makes the key, and a request that bears the unit's id. */
  void addKey(String deviceId, boolean renamed) {
    boolean fresh = !Files.exists(draft.path(KEY));
    if (fresh) {
      draft.add(draft.path(KEY), key.pem(), true);
    }
    if (fresh || renamed || !Files.exists(draft.path(REQUEST))) {
      draft.add(draft.path(REQUEST), key.request(deviceId), false);
    }
    draft.note("Certificate request: " + draft.path(REQUEST));
  }

  void addForBroker(String deviceId, Optional<KeyFiles> present) {
    answers
        .item("mqtt.ca")
        .ifPresent(ca -> draft.point("mqtt", "ca_file", draft.add("mqtt-ca.pem", checked(ca))));
    install("mqtt", present)
        .filter(
            own ->
                !List.of(own.getSubjectX500Principal().getName().split(",", -1))
                    .contains("CN=" + deviceId))
        .ifPresent(
            own ->
                draft.note(
                    WARNING
                        + "the certificate is for "
                        + own.getSubjectX500Principal().getName()
                        + ", not CN="
                        + deviceId
                        + "; a broker that takes the user name from it will refuse this unit's topics"));
  }

  /** Installs the given certificate, or signs one where HTTPS is wanted and none is given. */
  void addForPanel(String deviceId, PanelSettings panel) {
    if (!answers.wantsHttps().orElse(true)) {
      draft.remove("panel", "cert_file");
      draft.remove("panel", "key_file");
      return;
    }
    Optional<Path> present = panel.https().map(files -> files.certificate().normalize());
    boolean selfSigned =
        present
            .map(file -> file.startsWith(draft.path("")) && file.endsWith(SELF_SIGNED))
            .orElse(answers.wantsHttps().isPresent());
    if (install("panel", panel.https()).isPresent() || !selfSigned) {
      return;
    }
    List<String> hosts = hosts(deviceId, panel);
    // Each browser has to accept a new certificate, so one that still serves is kept.
    Path kept = present.orElse(draft.path(SELF_SIGNED));
    draft.point(
        "panel",
        "cert_file",
        stillServes(kept, hosts)
            ? kept
            : draft.add(SELF_SIGNED, key.selfSigned(deviceId, hosts, now)));
    draft.point("panel", "key_file", draft.path(KEY));
    draft.note("The panel's certificate is self-signed: each browser asks once to accept it");
  }

  private boolean stillServes(Path file, List<String> hosts) {
    if (!Files.exists(file)) {
      return false;
    }
    X509Certificate certificate = Tls.certificates(file).get(0);
    return fits(KEY, key.pem(), certificate)
        && TlsKey.namesExactly(certificate, hosts)
        && certificate.getNotAfter().toInstant().isAfter(now.plus(RENEW_WITHIN));
  }

  /** Installs a table's certificate with the key given beside it, or else with the unit's. */
  private Optional<X509Certificate> install(String table, Optional<KeyFiles> present) {
    Optional<Item> given = answers.item(table + ".key");
    if (answers.item(table + ".cert").isEmpty()) {
      if (given.isPresent()) {
        throw new BadInput(given.get().name() + ": is a key without its certificate; give both");
      }
      return Optional.empty();
    }
    Item chain = answers.item(table + ".cert").orElseThrow();
    X509Certificate own = Tls.certificates(chain.name(), chain.text()).get(0);
    Path keyFile =
        given.isPresent()
            ? addGivenKey(table, given.get(), chain, own)
            : keptKey(table, present, chain, own);
    draft.point(table, "cert_file", draft.add(table + "-cert.pem", checked(chain)));
    draft.point(table, "key_file", keyFile);
    return Optional.of(own);
  }

  private Path addGivenKey(String table, Item given, Item chain, X509Certificate own) {
    if (!fits(given.name(), given.text(), own)) {
      throw new BadInput(
          chain.name()
              + ": is not the certificate of the key in "
              + given.name()
              + "; give a pair that belongs together");
    }
    return draft.addSecret(table + "-key.pem", privateKey(given.name(), given.text()).text());
  }

  /** A renewed certificate may be for the unit's own key, or for one that was given earlier. */
  private Path keptKey(String table, Optional<KeyFiles> present, Item chain, X509Certificate own) {
    Path given = draft.path(table + "-key.pem");
    for (Path file : List.of(draft.path(KEY), given, present.map(KeyFiles::key).orElse(given))) {
      if (Files.exists(file) && fits(file.toString(), SmallFile.text(file), own)) {
        return file;
      }
    }
    throw new BadInput(
        chain.name()
            + ": was not issued for this unit's key; have "
            + draft.path(REQUEST)
            + " signed, or give the certificate's own key too");
  }

  private String checked(Item item) {
    for (X509Certificate certificate : Tls.certificates(item.name(), item.text())) {
      Instant from = certificate.getNotBefore().toInstant();
      Instant to = certificate.getNotAfter().toInstant();
      // Only a warning: on its first boot a board may not know the date.
      if (now.isBefore(from) || now.isAfter(to)) {
        draft.note(
            WARNING
                + "%s is valid from %s to %s, and this clock says %s"
                    .formatted(item.name(), day(from), day(to), day(now)));
      }
    }
    return alone(item);
  }

  /** The certificates alone: a key in the same file must not become readable by all. */
  static String alone(Item item) {
    Tls.certificates(item.name(), item.text());
    return Pem.find(item.name(), item.text(), "CERTIFICATE").stream()
        .map(Pem::text)
        .collect(Collectors.joining());
  }

  private static boolean fits(String name, String keyText, X509Certificate certificate) {
    return PrivateKeys.matching(privateKey(name, keyText), certificate.getPublicKey()).isPresent();
  }

  private static Pem privateKey(String name, String text) {
    return Pem.first(name, text, "PRIVATE KEY", "give the certificate's key");
  }

  private static List<String> hosts(String deviceId, PanelSettings panel) {
    Set<String> hosts = new LinkedHashSet<>(panel.hostNames());
    hosts.addAll(List.of(deviceId + ".local", panel.host(), "localhost", "127.0.0.1"));
    hosts.removeIf(host -> !host.matches("[A-Za-z0-9.:-]+") || host.matches("[0.:]+"));
    return List.copyOf(hosts);
  }

  private static LocalDate day(Instant time) {
    return LocalDate.ofInstant(time, ZoneOffset.UTC);
  }
}
