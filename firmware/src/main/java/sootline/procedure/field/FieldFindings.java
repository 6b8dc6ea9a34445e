package sootline.procedure.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import sootline.json.Json;
import sootline.procedure.Account;
import sootline.procedure.Findings;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;
import sootline.smoke.Decimals;

/** Draws up what a finished test has found. */
record FieldFindings(Standing standing, NavigableMap<Integer, Value> strays, double oilC) {
  private static final double RESPONSE_TOLERANCE = 1.1;
  private static final Account.Heading COUNTED =
      new Account.Heading(Account.Use.JUDGED, "accelerations that count");
  private static final Account.Heading PURGES =
      new Account.Heading(Account.Use.BEFORE, "accelerations that clear the exhaust");
  private static final Account.Heading OTHERS =
      new Account.Heading(Account.Use.EXCLUDED, "accelerations that do not count");
  private static final Account.Heading IDLES =
      new Account.Heading(Account.Use.EXCLUDED, "idles between accelerations");

  Findings findings(double durationS) {
    FieldPlan plan = standing.plan();
    Method method = plan.method();
    List<Criterion> criteria = new ArrayList<>();
    Rule response =
        Rule.atMost(
            "meter.response_time",
            "Meter's own response",
            Decimals.round(RESPONSE_TOLERANCE * method.responseS(), 2),
            "s",
            Rule.OURS);
    for (SheetMeter meter : standing.meters()) {
      if (meter.entries().has(FieldTest.RESPONSE)) {
        criteria.add(
            response
                .judge(meter.entries().get(FieldTest.RESPONSE))
                .about(meter.nameAmong(standing.meters())));
      }
    }
    criteria.addAll(standing.selection().criteria());
    List<String> warnings = new ArrayList<>(plan.warnings(oilC));
    if (!standing.speedMeasured()) {
      warnings.add(
          "engine speed was not measured, so only the inspector can say that each acceleration was a full one");
    } else if (standing.all().isEmpty()) {
      warnings.add(
          "the speed shows no acceleration; if no pick-up was fitted, give the times as "
              + Cues.STARTS.path());
    } else if (!plan.sheet().has(Pedal.GOVERNED)
        && standing.all().stream().allMatch(each -> Double.isNaN(each.run().throttlePct()))) {
      warnings.add(
          "the sheet gives no governed speed, so only the inspector can say that the top speeds were the engine's highest");
    }
    boolean assumed =
        standing.meters().stream().anyMatch(meter -> !meter.entries().has(FieldTest.RESPONSE));
    String follows =
        method.follows()
            + (assumed
                ? " The meter's readings are taken as unfiltered, since the sheet gives no response for it."
                : "");
    ObjectNode details = standing.toJson(true).put("follows", follows);
    details.put("response_s", method.responseS());
    details.set("oil_temp_c", Json.number(oilC, 1));
    details.set("vehicle", new Vehicle(plan.sheet()).toJson());
    return new Findings(standing.values(), criteria, warnings, account(durationS), details);
  }

  private Account account(double durationS) {
    Account account = new Account();
    Limit limit = standing.plan().method().limit();
    Account.Heading between = Account.BEFORE;
    double untilS = 0;
    for (Appraisal each : standing.all()) {
      account.add(between, each.measured().fromS() - untilS);
      Optional.ofNullable(strays.get(each.number() - 1))
          .filter(unused -> each.number() > 1)
          .ifPresent(smoke -> account.leaveOut(IDLES, smoke));
      Account.Heading heading =
          standing.counts(each) ? COUNTED : each.number() <= Selection.PURGES ? PURGES : OTHERS;
      account.add(heading, each.measured().toS() - each.measured().fromS());
      if (heading.equals(OTHERS)) {
        account.leaveOut(OTHERS, limit.at(each.value()));
      }
      untilS = each.measured().toS();
      between = IDLES;
    }
    account.add(standing.all().isEmpty() ? Account.BEFORE : Account.AFTER, durationS - untilS);
    return account;
  }
}
