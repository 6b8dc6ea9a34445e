package sootline.procedure.dynamometer;

import sootline.input.Table;

/** The modes of 86.884-13(a), and what comes before and after them. */
enum Mode {
  PRECONDITIONING("Preconditioning"),
  IDLE("Idle"),
  ACCEL1("First acceleration"),
  ACCEL2("Second acceleration"),
  DECEL("Deceleration"),
  ACCEL3("Third acceleration"),
  HOLD("Hold at rated speed"),
  LUG("Lug"),
  UNLOADING("Unloading");

  private final String label;

  Mode(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  String word() {
    return Table.word(this);
  }
}
