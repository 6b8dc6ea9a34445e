package sootline.procedure.dynamometer;

import sootline.procedure.Template;

/** The commented sheet of the dynamometer procedures. */
final class CycleTemplate {
  private static final String ENGINE =
      """
      rated_power_hp = 350                # or rated_power_kw; sets the standard path
      rated_speed_rpm = 2100
      peak_torque_speed_rpm = 1400
      idle_speed_rpm = 650                # curb idle
      # idle_tolerance_rpm = 50
      """;

  private static final String PRECONDITIONED =
      """
      # preconditioning_power_hp = 350    # or _kw; else the last minute of it in the trace
      """;

  private static final String MAPPED =
      """
      # max_test_speed_rpm = 2100         # else rated_speed_rpm
      # max_mapped_power_kw = 261         # or _hp; else rated power
      """;

  private static final String REST =
      """
      # rated_torque_lbft = 1150          # or rated_torque_nm
      # displacement_l = 10.8
      # governed_speed_rpm = 2300
      # fuel_at_max_power_lb_h = 122
      # fuel_at_max_torque_lb_h = 98
      # max_air_flow_cfm = 820
      # max_inlet_restriction_inh2o = 25
      # max_back_pressure_inhg = 3.0

      [limits]                            # percent opacity; these are the defaults
      # acceleration = 20
      # lugging = 15
      # peak = 50

      [deterioration]                     # points added before rounding
      # acceleration = 0.0
      # lugging = 0.0
      # peak = 0.0

      [dynamometer]
      # throttle_open_pct = 95
      # throttle_closed_pct = 5
      # motoring_speed_mode = false       # true also judges deceleration time and negative torque
      # low_pass_10hz = false             # true filters the opacity readings

      # Each figure from here to the meter's checks is judged if you give it.
      [conditions]
      # intake_air_f = 77                 # or intake_air_c; at least 68 F
      # air_sensor_distance_in = 24       # at most 48 from the engine
      # fuel_f = 100                      # or fuel_c; 90 to 110 F
      # barometer_inhg = 29.6             # or barometer_kpa; at most 31 inHg
      # humidity_g_kg = 8.5               # or relative_humidity_pct; only recorded
      # humidity_conditioned = false
      # fuel_type = "ultra-low-sulfur diesel"

      [warm_up]
      # cold_idle_min = 2.5               # 2 to 3, for a cold engine
      # half_power_min = 6                # 5 to 7
      # full_power_min = 27               # 25 to 30
      # temperatures_stable = false       # true stands in for full_power_min
      # preconditioning_min = 10          # at least 10; used if the trace does not hold its start

      [equipment]
      # back_pressure_inhg = 2.9          # within 0.2 of the engine's maximum
      # inlet_restriction_inh2o = 24.5    # within 1 of the engine's maximum
      # speed_resolution_rpm = 1          # at most 30
      """;

  private static final String METER =
      """
      path_length_m = 0.127               # the beam's length in the smoke
      # mounting = "end-of-line"          # or "in-line"
      # pipe_diameter_in = 5              # at the end of the line, the standard path
      # distance_ft = 15                  # 10 to 20 from the manifold or turbocharger
      # outlet_gap_in = 1                 # 0.75 to 1.25 from the pipe's end
      # resolution_pct = 0.1              # at most 1
      # response_s = 0.1                  # at most 0.5
      # beam_diameter_in = 0.75           # 0.5 to 1.13
      # divergence_deg = 3                # at most 4
      # viewing_angle_deg = 12            # at most 16
      # led_peak_nm = 565                 # 550 to 570; or lamp_temperature_k, 2800 to 3250
      """;

  private static final String RECHECK =
      """

      # One for each recheck during an idle, in seconds from the trace's first row.
      # [[meter.recheck]]
      # start_s = 150
      # end_s = 180
      # zero = 0.3
      # span = 99.9
      """;

  private CycleTemplate() {}

  static String of(CycleRules rules) {
    String own = ENGINE + (rules.mapped() ? MAPPED : PRECONDITIONED) + REST;
    return Template.of(rules.name(), rules.title(), own, METER) + RECHECK;
  }
}
