package sootline.doctor;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import sootline.hal.Source;
import sootline.uplink.BrokerProbe;

/** Parts of the doctor's examination as lists of findings, for a running unit to show. */
public final class Consultation {
  private Consultation() {}

  /** How a source has done so far, and what can be run with it and the others. */
  public static List<Map<String, String>> ofSource(SourceTrial trial, List<Source> sources) {
    return findings(
        findings -> {
          trial.printSoFar(findings);
          ProcedureCheck.check(sources, procedure -> procedure.title() + ":", findings);
        });
  }

  public static List<Map<String, String>> ofBroker(BrokerProbe probe, Instant now) {
    return findings(
        findings -> {
          BrokerCheck.check(probe, false, Optional.empty(), findings);
          probe.warnings(now).forEach(findings::warning);
        });
  }

  /** Each has a {@code level} of ok, note, warning or fault, and its {@code text}. */
  private static List<Map<String, String>> findings(Consumer<Diagnoses> examination) {
    Diagnoses findings = new Diagnoses(new PrintWriter(java.io.Writer.nullWriter()));
    examination.accept(findings);
    return findings.all();
  }
}
