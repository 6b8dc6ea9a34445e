package sootline.doctor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sootline.hal.Health;
import sootline.smoke.Channels;

/** What one source did, whether the doctor read it or a running unit did. */
record SourceReport(
    String name, String driver, Health health, List<Line> channels, Optional<String> lastDrop) {

  /** A channel's readings in words, and why it is in fault; either may be null. */
  record Line(String channel, @Nullable String readings, @Nullable String fault) {}

  void print(Diagnoses findings) {
    findings.section("Source " + name + (name.equals(driver) ? "" : " (" + driver + ")"));
    boolean anyRead = channels.stream().anyMatch(line -> line.readings != null);
    Set<String> problems = new LinkedHashSet<>();
    if (health.error() != null) {
      problems.add(health.error());
    }
    for (Line line : channels) {
      if (line.readings != null) {
        findings.ok(line.channel + ": " + line.readings);
      }
      if (line.fault != null) {
        problems.add(line.fault);
      } else if (line.readings == null && anyRead && Channels.isOpacity(line.channel)) {
        problems.add(line.channel + " has no reading; check its place in the instrument's output");
      } else if (line.readings == null && anyRead) {
        findings.warning(line.channel + " has no reading; leave it out if it is never sent");
      }
    }
    if (problems.isEmpty() && !anyRead) {
      problems.add("no reading came; check the instrument, or listen longer with --seconds");
    }
    boolean passing =
        health.error() == null
            && health.flags().stream()
                .anyMatch(Set.of(Health.WARMING_UP, Health.ZEROING)::contains);
    problems.forEach(passing ? findings::warning : findings::fault);
    if (problems.isEmpty()) {
      health.flags().forEach(flag -> findings.warning("it reports " + flag + cure(flag)));
    }
    if (health.dropped() > 0 && anyRead) {
      findings.warning(
          health.dropped()
              + " lines or frames were dropped"
              + lastDrop
                  .map(why -> "; the last because " + why)
                  .orElse("; to learn why, stop the unit and run doctor again"));
    }
  }

  private static String cure(String flag) {
    return switch (flag) {
      case "no-reference-torque" -> "; give reference_torque_nm if the engine never sends it";
      case "no-friction-torque" -> "; give friction_pct if the engine never sends it";
      case Health.REGISTER_AT_LIMIT ->
          "; if 0x7FFF, 0x8000 or 0xFFFF is its maker's code for no reading, list it in no_value";
      default -> "; see the instrument's display and manual";
    };
  }
}
