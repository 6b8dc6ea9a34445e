package sootline.procedure;

import java.util.Random;
import sootline.input.Table;

/** For each procedure, a sheet and a trace that pass. */
enum Case {
  FEDERAL,
  CALIFORNIA,
  NONROAD_1065,
  LOCOMOTIVE,
  LOCOMOTIVE_1033,
  NTE,
  SNAP,
  FREE_ACCELERATION;

  TestSheet sheet() {
    return switch (this) {
      case FEDERAL, CALIFORNIA, NONROAD_1065 -> TestSheet.dynamometer(Table.word(this));
      case LOCOMOTIVE, LOCOMOTIVE_1033 -> TestSheet.locomotive(Table.word(this));
      case NTE -> TestSheet.nte();
      case SNAP -> TestSheet.snap();
      case FREE_ACCELERATION -> TestSheet.freeAcceleration();
    };
  }

  Rows rows() {
    return switch (this) {
      case FEDERAL, CALIFORNIA -> Drive.threeCycles(4);
      case NONROAD_1065 -> Drive.threeCycles(10);
      case LOCOMOTIVE, LOCOMOTIVE_1033 -> Work.everyNotch(2);
      case NTE -> Work.road(4, 100, 90, 30, 120, 40, 200, 25, 60, 20, 140, 60, 45);
      case SNAP, FREE_ACCELERATION -> Yard.accelerations(20, 22, 20, 18, 17, 17, 17);
    };
  }

  /** A moment, early in the test, whose smoke is judged. */
  double judgedS() {
    return inTheYard() ? 73 : 312;
  }

  boolean inTheYard() {
    return this == SNAP || this == FREE_ACCELERATION;
  }

  Rows noisyRows(int seed) {
    Random random = new Random(seed);
    return rows().map("opacity", (timeS, smoke) -> smoke * (0.9 + random.nextDouble() / 5));
  }
}
