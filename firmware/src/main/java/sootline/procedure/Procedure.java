package sootline.procedure;

import sootline.input.Table;

/** One kind of smoke test. */
public interface Procedure {
  /** The word for it in a sheet. */
  String name();

  /** Reads this procedure's own keys of a sheet, and notes what the record should show. */
  Plan plan(Table sheet, Information information);

  /** A commented sheet to start from. */
  String template();
}
