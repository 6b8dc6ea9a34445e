package sootline.procedure.nte;

/** What one second counts as. */
enum Operation {
  IN_ZONE("In the zone"),
  OUTSIDE("Outside the zone"),
  EXCLUDED("Excluded"),
  NO_READING("No reading");

  final String label;

  Operation(String label) {
    this.label = label;
  }
}
