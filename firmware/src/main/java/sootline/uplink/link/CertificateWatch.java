package sootline.uplink.link;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import sootline.input.BadInput;
import sootline.provisioning.MqttSettings;
import sootline.provisioning.Tls;

/** Watches the end dates of the certificates that the uplink depends on. */
public final class CertificateWatch {
  private static final Duration NOTICE = Duration.ofDays(30);

  private CertificateWatch() {}

  public static List<String> warnings(
      MqttSettings settings, Optional<X509Certificate> broker, Instant now) {
    List<String> warnings = new ArrayList<>();
    own(settings)
        .flatMap(own -> warning("the unit's certificate", own, now))
        .ifPresent(warnings::add);
    // A file may hold an old CA beside its successor.
    settings.caFile().stream()
        .flatMap(file -> read(file).stream())
        .max(Comparator.comparing(CertificateWatch::end))
        .flatMap(ca -> warning("the CA's certificate", ca, now))
        .ifPresent(warnings::add);
    broker.flatMap(peer -> warning("the broker's certificate", peer, now)).ifPresent(warnings::add);
    return warnings;
  }

  static Optional<String> ownExpired(MqttSettings settings, Instant now) {
    return own(settings)
        .filter(own -> end(own).isBefore(now))
        .flatMap(own -> warning("the unit's certificate", own, now));
  }

  private static Optional<X509Certificate> own(MqttSettings settings) {
    return settings.clientKey().flatMap(files -> read(files.certificate()).stream().findFirst());
  }

  private static Optional<String> warning(String name, X509Certificate certificate, Instant now) {
    Instant end = end(certificate);
    String verb = end.isBefore(now) ? " expired on " : " expires on ";
    return Optional.of(
            name + verb + LocalDate.ofInstant(end, ZoneOffset.UTC) + "; install a new one")
        .filter(text -> end.isBefore(now.plus(NOTICE)));
  }

  @SuppressWarnings("JavaUtilDate") // The certificate API has nothing newer.
  private static Instant end(X509Certificate certificate) {
    return certificate.getNotAfter().toInstant();
  }

  /** A file that cannot be read has no date to warn of; connecting names that fault. */
  private static List<X509Certificate> read(Path file) {
    try {
      return Tls.certificates(file);
    } catch (BadInput e) {
      return List.of();
    }
  }
}
