package sootline.procedure;

/** The parts of a commented sheet that the procedures share. */
public final class Template {
  private Template() {}

  /**
   * A whole sheet. Its checks are commented out, so that an unedited one never passes an engine.
   *
   * @param own the rest of {@code [engine]}, then the procedure's own tables
   * @param meter the procedure's own lines of a {@code [[meter]]}
   */
  public static String of(String procedure, String title, String own, String meter) {
    return """
        # %s
        # Replace the figures with your engine's. A line such as "# key = 1" is optional:
        # remove its "# " to use it.
        procedure = "%s"

        [test]
        # date = 2026-03-31T09:30:00
        # number = "T-104"
        # site = "Cell 3"
        # instrument_operator = "name"
        # engine_operator = "name"
        # notes = "text"

        [engine]
        id = "serial number"
        # model = "maker and model"
        # system = "engine-system combination"
        # hours = 125
        %s
        # One [[meter]] for each opacity column, in order.
        [[meter]]
        %s\
        # kind = "full-flow"                # or "partial-flow"
        # approval = "letter and date"      # of a meter that is not full-flow
        # model = "maker and model"
        # serial = "serial number"
        # warm_up_min = 20                  # at least 15

        # A live test fills in the checks itself. For a recorded trace, enter what the meter read:
        # without them the verdict is UNVERIFIED at best.
        [meter.before]
        # zero = 0.0                        # clean air
        # span = 100.0                      # beam blocked
        # filters = [
        #   { certified = 10.1, read = 10.4, serial = "ND-10", date = 2026-01-15, exposed = false },
        #   { certified = 19.8, read = 19.9, serial = "ND-20", date = 2026-01-15, exposed = false },
        #   { certified = 40.3, read = 40.0, serial = "ND-40", date = 2026-01-15, exposed = false },
        # ]

        # Read these before any new adjustment.
        [meter.after]
        # zero = 0.4
        # span = 99.8
        # filters = [
        #   { certified = 10.1, read = 10.6 },
        #   { certified = 19.8, read = 20.2 },
        #   { certified = 40.3, read = 40.5 },
        # ]
        """
        .formatted(title, procedure, own, meter);
  }
}
