package sootline.procedure.rule;

import java.util.List;

/** How a test came out. A smoky engine, a void test and a lack of evidence are three things. */
public enum Verdict {
  PASS(0),
  FAIL(1),
  INVALID(3),
  UNVERIFIED(4);

  private final int exitCode;

  Verdict(int exitCode) {
    this.exitCode = exitCode;
  }

  public int exitCode() {
    return exitCode;
  }

  /** The verdict that a test's own criteria and its values give. */
  public static Verdict of(List<Criterion> criteria, List<Value> values) {
    if (criteria.stream().anyMatch(Criterion::failed)) {
      return INVALID;
    }
    if (criteria.stream().anyMatch(Criterion::lacksEvidence)
        || values.stream().noneMatch(Value::judged)) {
      return UNVERIFIED;
    }
    return values.stream().anyMatch(Value::overLimit) ? FAIL : PASS;
  }
}
