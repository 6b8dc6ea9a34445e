package sootline.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.Optional;
import sootline.acquisition.WallClock;
import sootline.hal.Outputs;
import sootline.input.BadInput;
import sootline.procedure.Procedure;
import sootline.provisioning.Configuration;
import sootline.provisioning.ListenAddress;
import sootline.session.StackFit;
import sootline.uplink.BrokerProbe;

/** The examination, in order. It opens no instrument that a running unit may be reading. */
public final class Doctor {
  private final Diagnoses findings;
  private final Path devices;
  private final WallClock clock;

  /** Takes the folder of device files, which is {@code /dev}. */
  public Doctor(PrintWriter out, Path devices, WallClock clock) {
    this.findings = new Diagnoses(out);
    this.devices = devices;
    this.clock = clock;
  }

  /** Reads each source for {@code listening}, and tells whether there was no fault. */
  public boolean examine(Optional<Configuration> unit, Duration listening) {
    examineBoard();
    if (unit.isPresent()) {
      examine(unit.get(), listening);
    } else {
      findings.section("Instruments, data folder, panel and broker");
      findings.note("not checked; name a configuration with --config FILE");
    }
    return findings.conclude();
  }

  /** The ports, buses and clock. It opens nothing. */
  public void examineBoard() {
    findings.section("Ports and buses");
    PortList.check(devices, findings);
    findings.section("Clock");
    checkClock();
  }

  private void examine(Configuration unit, Duration listening) {
    findings.section("Data folder");
    boolean running = FolderCheck.check(unit, findings);
    findings.section("Panel");
    PanelCheck panel = new PanelCheck(unit, findings);
    Optional<JsonNode> status = running ? panel.askForStatus() : Optional.empty();
    if (running) {
      status.ifPresent(present -> RunningSources.report(present, findings));
    } else {
      panel.checkThatItCanStart();
      SourceTrial.runAll(unit.sources(), listening, findings);
      unit.monitor().modbusServer().ifPresent(this::checkModbusServer);
    }
    // Pins that a running unit holds, or that have a fault of their own, get the benefit of the
    // doubt.
    boolean shutters = running || checkOutputs(unit).orElse(true);
    unit.monitor()
        .stack()
        .ifPresent(stack -> StackCheck.check(stack, unit.sources(), shutters, findings));
    findings.section("Procedures");
    ProcedureCheck.check(unit.sources(), Procedure::name, findings);
    findings.section("Broker");
    unit.mqtt()
        .ifPresentOrElse(
            mqtt -> checkBroker(new BrokerProbe(mqtt, unit.deviceId()), running, status),
            () -> findings.note("none is configured, so records stay on the unit"));
  }

  private void checkClock() {
    String time = clock.now().truncatedTo(ChronoUnit.SECONDS).toString();
    if (clock.synchronised()) {
      findings.ok(time + ", synchronised");
    } else {
      findings.warning(
          time
              + " is not synchronised, and records will say so; give the unit a time server"
              + " ('timedatectl set-ntp true')");
    }
  }

  /** Tells whether both shutters are wired, if the outputs can be opened. */
  private Optional<Boolean> checkOutputs(Configuration unit) {
    try (Outputs outputs = unit.outputs().get()) {
      outputs.requirePins(EnumSet.allOf(Outputs.Line.class));
      if (outputs != Outputs.NONE) {
        findings.section("Outputs");
        findings.ok("each pin can be driven, and was left off");
      }
      return Optional.of(StackFit.hasShutters(outputs));
    } catch (BadInput e) {
      findings.section("Outputs");
      findings.fault(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private void checkModbusServer(ListenAddress address) {
    findings.section("Modbus server");
    PortCheck.check(address, "modbus_server.listen", findings);
  }

  private void checkBroker(BrokerProbe probe, boolean running, Optional<JsonNode> status) {
    BrokerCheck.check(probe, running, status, findings);
    probe.warnings(clock.now()).forEach(findings::warning);
  }
}
