package sootline.monitor;

import java.util.Optional;
import sootline.hal.Outputs;
import sootline.hal.Outputs.Line;
import sootline.input.Table;

/** Switches the outputs, with an alarm for as long as one refuses. */
public final class OutputWatch {
  private final Outputs outputs;
  private final Alarms alarms;

  public OutputWatch(Outputs outputs, Alarms alarms) {
    this.outputs = outputs;
    this.alarms = alarms;
  }

  /** Returns why the line was not switched, if it was not. */
  public Optional<String> set(Line line, boolean on) {
    Optional<String> problem = outputs.set(line, on);
    Alarms.Key key = new Alarms.Key("output-fault", Table.word(line));
    alarms.set(key, problem.isPresent(), line != Line.STATUS_LAMP, problem::orElseThrow);
    return problem;
  }
}
