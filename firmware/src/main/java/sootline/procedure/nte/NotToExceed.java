package sootline.procedure.nte;

import sootline.input.Table;
import sootline.procedure.Information;
import sootline.procedure.Plan;
import sootline.procedure.Procedure;
import sootline.procedure.Template;

/** The not-to-exceed procedure, and its commented sheet. */
public final class NotToExceed implements Procedure {
  private static final String OWN =
      """
      # Full-load torque as [rpm, N·m], linear between the points. It gives the zone.
      lug_curve = [[600, 800], [1000, 1300], [1400, 1500], [1800, 1360], [2100, 1187], [2300, 0]]
      # egr = false                       # true excludes cold operation
      # stepped_gearbox = false           # true drops any minimum-bsfc region

      [limits]                            # these are the defaults
      # transient = 4                     # percent opacity at 5 in, over 30 s
      # steady_state = 4                  # the same, over 10 s
      # fsn = 1.0                         # filter smoke number

      [deterioration]                     # added before rounding
      # transient = 0.0
      # steady_state = 0.0
      # fsn = 0.0

      [nte]
      # steady_state = false              # true judges the 10 s mean too, and allows other meters
      # starting_s = [[0, 20]]            # engine starting, from the trace's first row
      # emergency_aecd_s = [[300, 420]]   # an emergency-vehicle AECD was active

      [nte.regeneration]
      # on_off = false                    # true: any signal over 0 is active regeneration
      # fraction = 0.24                   # RF of the shift-day; a list for several signals
      # keep_void_events = false

      # Cold when the temperature in F is at most (bar absolute + offset) / slope.
      # These defaults are unconfirmed: compare them with 86.1370(f).
      [nte.cold]
      # manifold_offset = 7.75
      # manifold_slope = 0.0875
      # coolant_offset = 9.8889
      # coolant_slope = 0.0778

      # One for each approved change to the zone.
      # [[nte.region]]
      # kind = "limited"                  # or "excluded", "minimum-bsfc"
      # speed_rpm = [1900, 2300]          # or polygon, a list of [rpm, N·m]
      # torque_nm = [450, 700]
      # ellipse = false                   # true: the ellipse inside those bounds
      # approval = "letter and date"

      # One for each other test of a set of replicates, with its unrounded values: at least three.
      # [[replicate]]
      # test = "T-103"
      # transient = 2.91
      # steady_state = 2.40
      # valid = true
      """;

  private static final String METER =
      """
      path_length_m = 0.127               # the beam's length in the smoke
      # calibrated = 2026-02-20           # needed with kind = "filter", which reads the fsn column
      """;

  @Override
  public String name() {
    return "nte";
  }

  @Override
  public Plan plan(Table sheet, Information information) {
    return NtePlan.of(sheet, information);
  }

  @Override
  public String template() {
    return Template.of(name(), "Not-to-exceed smoke test, 40 CFR 86.1370 and 86.1372", OWN, METER);
  }
}
