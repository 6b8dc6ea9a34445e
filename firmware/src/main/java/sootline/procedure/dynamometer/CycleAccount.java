package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sootline.procedure.Account;
import sootline.procedure.dynamometer.chart.HalfSecond;
import sootline.procedure.dynamometer.chart.Span;
import sootline.procedure.rule.Limit;

/** Divides a dynamometer trace's time, and finds smoke over a limit in what does not count. */
final class CycleAccount {
  private static final Account.Heading JUDGED =
      new Account.Heading(Account.Use.JUDGED, "the accelerations and lugs of the cycles used");
  private static final Account.Heading BETWEEN =
      new Account.Heading(
          Account.Use.EXCLUDED, "the idles, decelerations and holds of the cycles used");
  private static final Account.Heading UNUSED =
      new Account.Heading(
          Account.Use.EXCLUDED, "the cycles that were not used, and runs between cycles");
  private static final double LOOK_EVERY_S = 30;
  private static final double HANDLING_S = 30;
  private static final int MOST_KEPT = 512;

  private final Run run;
  private final SmokeValues smoke;
  private final Limit peak;
  private final List<HalfSecond> overPeak = new ArrayList<>();
  private double lookedS;

  CycleAccount(Run run, SmokeValues smoke) {
    this.run = run;
    this.smoke = smoke;
    peak = run.plan().limits().get(2);
  }

  /** Keeps the half seconds that are over the peak limit, before the recorder forgets them. */
  void follow(double nowS) {
    if (nowS - lookedS >= LOOK_EVERY_S) {
      look(Math.floor(nowS));
    }
  }

  Account of(double endS) {
    look(endS);
    Account account = new Account();
    List<Cycle> cycles = run.sequence().cycles();
    List<Cycle> used = cycles.stream().filter(run.sequence()::uses).toList();
    Span test =
        cycles.isEmpty()
            ? new Span(endS, endS)
            : new Span(cycles.get(0).span().startS(), cycles.get(cycles.size() - 1).span().endS());
    double judgedS = used.stream().flatMap(Cycle::measured).mapToDouble(Span::seconds).sum();
    double usedS = used.stream().mapToDouble(cycle -> cycle.span().seconds()).sum();
    account.add(JUDGED, judgedS);
    account.add(Account.BEFORE, test.startS());
    account.add(Account.AFTER, endS - test.endS());
    account.add(BETWEEN, usedS - judgedS);
    account.add(UNUSED, test.seconds() - usedS);
    if (!used.isEmpty()) {
      cycles.stream()
          .filter(cycle -> !used.contains(cycle))
          .flatMap(cycle -> smoke.of(List.of(cycle)).stream())
          .forEach(value -> account.leaveOut(UNUSED, value));
      for (HalfSecond reading : overPeak) {
        double middleS = reading.startS() + 0.25;
        if (used.stream().flatMap(Cycle::measured).noneMatch(span -> span.holds(middleS))
            && !nearASpanRecheck(middleS)) {
          boolean inUsed = used.stream().anyMatch(cycle -> cycle.span().holds(middleS));
          account.leaveOut(
              inUsed
                  ? BETWEEN
                  : test.holds(middleS)
                      ? UNUSED
                      : middleS < test.startS() ? Account.BEFORE : Account.AFTER,
              peak.at(reading.value()));
        }
      }
    }
    return account;
  }

  /** The beam is blocked before the check begins, and until after it. */
  private boolean nearASpanRecheck(double timeS) {
    return run.judge().rechecks().stream()
        .anyMatch(
            recheck ->
                !Double.isNaN(recheck.span())
                    && timeS > recheck.startS() - HANDLING_S
                    && timeS < recheck.endS() + HANDLING_S);
  }

  private void look(double untilS) {
    run.recorder().readings(new Span(lookedS, untilS), false).stream()
        .filter(each -> each.value() > peak.limit())
        .forEach(overPeak::add);
    lookedS = untilS;
    if (overPeak.size() > MOST_KEPT) {
      overPeak.sort(Comparator.comparingDouble(HalfSecond::value).reversed());
      overPeak.subList(MOST_KEPT, overPeak.size()).clear();
    }
  }
}
