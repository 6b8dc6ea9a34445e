package sootline.campaign;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The procedures, with the logger rates that each allows, slowest first. */
enum Regime {
  FEDERAL("federal", 2, 2, 2, 4, 5, 10, 10, 20, 25, 50, 100),
  CALIFORNIA("california", 2, 2, 2, 4, 5, 10, 10, 20, 25, 50, 100),
  NONROAD("nonroad-1065", 10, 10, 10, 10, 20, 20, 25, 50, 100),
  LOCOMOTIVE("locomotive", 1, 1, 1, 1, 2, 2, 4, 5, 10, 10, 20, 50, 100),
  LOCOMOTIVE_1033("locomotive-1033", 1, 1, 1, 1, 2, 2, 4, 5, 10, 10, 20, 50, 100),
  NTE("nte", 1, 1, 1, 1, 2, 2, 4, 5, 10, 10, 20, 50, 100),
  SNAP("snap", 20, 20, 25, 50, 100),
  FREE("free-acceleration", 20, 20, 25, 50, 100);

  static final Set<Regime> ANY = Collections.unmodifiableSet(EnumSet.allOf(Regime.class));
  static final Set<Regime> DYNAMOMETER = Set.of(FEDERAL, CALIFORNIA, NONROAD);
  static final Set<Regime> RAIL = Set.of(LOCOMOTIVE, LOCOMOTIVE_1033);
  static final Set<Regime> ROAD = Set.of(NTE);
  static final Set<Regime> YARD = Set.of(SNAP, FREE);
  static final Set<Regime> WITH_TORQUE = Set.of(FEDERAL, CALIFORNIA, NONROAD, NTE);
  static final Set<Regime> BY_SPEED = Set.of(FEDERAL, CALIFORNIA, NONROAD, SNAP, FREE);

  final String procedure;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<Integer> ratesHz;

  Regime(String procedure, Integer... ratesHz) {
    this.procedure = procedure;
    this.ratesHz = List.of(ratesHz);
  }

  static Set<Regime> anyBut(Set<Regime> left) {
    return EnumSet.complementOf(EnumSet.copyOf(left));
  }

  int slowestHz() {
    return ratesHz.get(0);
  }

  boolean asksForSpan() {
    return this != NONROAD && this != LOCOMOTIVE_1033;
  }
}
