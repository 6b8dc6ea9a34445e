package sootline.stack;

import java.util.List;
import java.util.stream.Stream;

/** The causes of 40 CFR 60.7, Figure 1, and one of ours. */
public enum Cause {
  STARTUP_SHUTDOWN("Startup/shutdown"),
  CONTROL_EQUIPMENT("Control equipment problems"),
  PROCESS("Process problems"),
  MONITOR("Monitor equipment malfunctions"),
  OTHER_EQUIPMENT("Non-monitor equipment malfunctions"),
  QUALITY_ASSURANCE("Quality assurance calibration"),
  OTHER_KNOWN("Other known causes"),
  UNKNOWN("Unknown causes"),
  /** Takes minutes with no reading and no operating signal out of the operating time. */
  NOT_OPERATING("The source was not operating");

  private final String label;

  /** What a cause is given for. */
  public enum Of {
    EXCESS,
    DOWNTIME;

    /** The lines of its half of the summary form, in order. */
    public List<Cause> lines() {
      return this == EXCESS
          ? List.of(STARTUP_SHUTDOWN, CONTROL_EQUIPMENT, PROCESS, OTHER_KNOWN, UNKNOWN)
          : List.of(MONITOR, OTHER_EQUIPMENT, QUALITY_ASSURANCE, OTHER_KNOWN, UNKNOWN);
    }

    /** All that a person may give. */
    public List<Cause> choices() {
      return this == EXCESS
          ? lines()
          : Stream.concat(lines().stream(), Stream.of(NOT_OPERATING)).toList();
    }
  }

  Cause(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
