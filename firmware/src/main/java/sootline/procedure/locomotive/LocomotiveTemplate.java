package sootline.procedure.locomotive;

import sootline.procedure.Template;

/** The commented sheet of the locomotive procedures. */
final class LocomotiveTemplate {
  private static final String OWN =
      """
      tier = 2                            # 0 to 4; sets the steady-state limit
      # rated_power_hp = 4400
      # low_idle = false                  # true if it is fitted: the test must then hold it
      # dynamic_brake = false             # likewise
      # power_settings_pct = [25, 50, 75, 100]   # in place of notches 1 to 8

      [limits]                            # percent opacity at 1 m; these are the defaults
      # peak_3s = 50
      # peak_30s = 40
      # steady_state = 20                 # 30 for Tier 0, 25 for Tier 1

      [deterioration]                     # points added before rounding
      # peak_3s = 0.0
      # peak_30s = 0.0
      # steady_state = 0.0

      [locomotive]
      """;

  private static final String CHART =
      """
      # digitised_chart = false           # true: the steady state is the highest reading after 2 min
      """;

  private static final String RAMPED_MODAL =
      """
      # ramped_modal = false              # true: a mode under 180 s is judged on its last 60 s
      """;

  private static final String METER =
      """
      path_length_m = 0.62                # where the beam enters the plume to where it leaves
      """;

  private LocomotiveTemplate() {}

  static String of(LocomotiveRules rules) {
    String variant = rules.variant() == SteadyMethod.CHART ? CHART : RAMPED_MODAL;
    return Template.of(rules.name(), rules.title(), OWN + variant, METER);
  }
}
