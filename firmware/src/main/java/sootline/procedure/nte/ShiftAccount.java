package sootline.procedure.nte;

import java.util.List;
import java.util.Optional;
import sootline.procedure.Account;

/** Divides a shift's seconds, and finds smoke over the limit in those that do not count. */
final class ShiftAccount {
  static final Account.Heading OUTSIDE =
      new Account.Heading(Account.Use.EXCLUDED, "time outside the zone");
  static final Account.Heading UNREAD =
      new Account.Heading(Account.Use.UNREAD, "time with no opacity, speed or torque");
  static final Account.Heading BRIDGED =
      new Account.Heading(Account.Use.UNREAD, "short gaps that an event runs across");
  private static final Account.Heading VALID =
      new Account.Heading(Account.Use.JUDGED, "valid events");
  private static final Account.Heading VOID =
      new Account.Heading(Account.Use.EXCLUDED, "void events");

  private final NtePlan plan;
  private final Account.Heading brief;
  private final Account account = new Account();
  private final Sliding smoke = new Sliding(Event.SHORTEST_S);
  private Account.Heading last = OUTSIDE;
  private double highestPct;

  ShiftAccount(NtePlan plan) {
    this.plan = plan;
    brief =
        plan.steadyTest()
            ? new Account.Heading(
                Account.Use.JUDGED, "spells of under 30 s in the zone, judged only where steady")
            : new Account.Heading(Account.Use.EXCLUDED, "spells of under 30 s in the zone");
  }

  static Account.Heading of(Exclusions.Reason reason) {
    return new Account.Heading(Account.Use.EXCLUDED, reason.words);
  }

  /** Takes seconds that are in no event. */
  void add(Account.Heading heading, long seconds, double opacityPct) {
    if (!heading.equals(last)) {
      endSpell();
      last = heading;
    }
    account.add(heading, (double) seconds);
    smoke.add(opacityPct);
    highestPct = Math.max(highestPct, smoke.leastMean());
  }

  /** Takes time in the zone that has ended before it made an event. */
  void addBrief(Event spell) {
    endSpell();
    addBrief(account, spell);
  }

  /** {@code open} is the time in the zone with which the trace ends, if that is no event. */
  Account of(List<Event> events, Optional<Event> open) {
    endSpell();
    Account whole = account.copy();
    open.ifPresent(spell -> addBrief(whole, spell));
    for (Event event : events) {
      whole.add(event.valid() ? VALID : VOID, event.seconds() - event.unreadS());
      whole.add(BRIDGED, event.unreadS());
      if (!event.valid()) {
        whole.leaveOut(VOID, plan.transientLimit().at(event.worst().value()));
      }
    }
    return whole;
  }

  private void addBrief(Account to, Event spell) {
    to.add(brief, spell.seconds() - spell.unreadS());
    to.add(BRIDGED, spell.unreadS());
    if (!plan.steadyTest()) {
      to.leaveOut(brief, plan.transientLimit().at(spell.leastMean()));
    }
  }

  private void endSpell() {
    account.leaveOut(last, plan.transientLimit().at(highestPct));
    smoke.clear();
    highestPct = 0;
  }
}
