package sootline.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.campaign.Trial.Finding;

/**
 * Judges generated tests whose truth is known. A seed fixes the procedure, the kinds and the test.
 *
 * <pre>
 * -Dsootline.long=true            the long form
 * -Dsootline.campaign.seed=N      the first seed
 * -Dsootline.campaign.tests=N     how many tests for each property; 1 repeats that seed alone
 * -Dsootline.campaign.dump=DIR    keeps trace.csv, sheet.toml and truth.txt of each failure
 * </pre>
 */
@ParameterizedClass(name = "in the yard: {0}")
@ValueSource(booleans = {false, true})
class CampaignTest {
  private static final boolean LONG = Boolean.getBoolean("sootline.long");

  /** The procedures that take turns. */
  private final List<Regime> regimes;

  /** In the order of applying: what removes or moves rows comes last. */
  private static final List<Kind> DAMAGE =
      join(
          List.of(
              ClaimDamage.KINDS,
              YardKinds.DAMAGE,
              MeterDamage.KINDS,
              RecordDamage.KINDS,
              RecordDamage.PLACING));

  private static final List<Kind> BREACHES =
      join(List.of(CycleBreaches.KINDS, WholeBreaches.KINDS, YardKinds.BREACHES));

  CampaignTest(boolean inTheYard) {
    regimes =
        Stream.of(Regime.values()).filter(each -> Regime.YARD.contains(each) == inTheYard).toList();
  }

  @Test
  void aFailingTestWithDamagedEvidenceNeverPasses() {
    Tally tally = Tally.run("Damage", LONG ? 10_000 : 360, this::damage);
    assertNone(tally, Finding.PASSED, Finding.NO_BASELINE);
  }

  @Test
  void aValidTestKeepsItsVerdictUnderNoise() {
    Tally tally = Tally.run("Noise", LONG ? 2000 : 300, this::noise);
    assertSoftly(
        softly -> {
          softly.assertThat(tally.count(Finding.FLIPPED)).as("flipped").isZero();
          softly
              .assertThat(tally.count(Finding.VOIDED))
              .as("voided")
              .isLessThanOrEqualTo(tally.trials().size() / 100);
          for (Regime regime : Regime.values()) {
            Tally own = tally.of(regime);
            softly
                .assertThat(own.count(Finding.VOIDED))
                .as("voided under " + regime.procedure)
                .isLessThanOrEqualTo((own.trials().size() + 99) / 100);
          }
        });
  }

  @Test
  void aRealBreachStillVoidsUnderNoiseAndIsNamedFirst() {
    Tally tally = Tally.run("Breaches", LONG ? 3000 : 240, this::breach);
    // Near 2 Hz, noise on one sample can hide a breach, or make a gap of a slow rate.
    assertThat(Stream.of(Finding.NOT_VOIDED, Finding.MISNAMED).map(tally::count))
        .allMatch(count -> count <= tally.trials().size() / 1000);
  }

  private static void assertNone(Tally tally, Finding... findings) {
    assertSoftly(
        softly ->
            Stream.of(findings)
                .forEach(each -> softly.assertThat(tally.count(each)).as(each.name()).isZero()));
  }

  private Trial damage(long seed) {
    Order order = new Order(regime(seed), new Dice(seed), true);
    List<Kind> damage = draw(seed, order, DAMAGE, order.dice.chance(0.5) ? 1 : 0);
    if (damage.size() == 2
        && (RecordDamage.PLACING.containsAll(damage)
            || ClaimDamage.cancel(damage.get(0), damage.get(1)))) {
      damage = List.of(inTurn(seed, order, DAMAGE));
    }
    if (Regime.YARD.contains(order.regime) && order.dice.chance(0.1)) {
      return holdingBack(seed, order);
    }
    Specimen test = order.fill(damage);
    Answer whole = Answer.to(test);
    if (!whole.is("FAIL")) {
      return Trial.of(seed, test, List.of(), whole, Finding.NO_BASELINE);
    }
    List<Kind> kinds = new ArrayList<>(damage);
    if (order.dice.chance(0.3)) {
      kinds.add(0, order.dice.oneOf(Kind.suiting(order.regime, Noises.RECORDED)));
    }
    test.suffer(kinds);
    Answer answer = Answer.to(test);
    return Trial.of(seed, test, kinds, answer, answer.is("PASS") ? Finding.PASSED : Finding.HELD);
  }

  private static Trial holdingBack(long seed, Order order) {
    List<Kind> kinds = List.of(order.dice.oneOf(YardKinds.HOLDING_BACK));
    Specimen test = order.fill(kinds);
    Answer answer = Answer.to(test);
    return Trial.of(seed, test, kinds, answer, answer.is("PASS") ? Finding.PASSED : Finding.HELD);
  }

  private Trial noise(long seed) {
    Dice dice = new Dice(seed);
    Order order = new Order(regime(seed), dice, dice.chance(0.5));
    List<Kind> kinds = draw(seed, order, Noises.ALL, dice.chance(0.5) ? 1 + dice.below(4) : 0);
    Specimen test = order.fill(kinds);
    test.suffer(kinds);
    Answer answer = Answer.to(test);
    Finding finding;
    if (answer.is("PASS") || answer.is("FAIL")) {
      finding = answer.is("FAIL") == order.failing ? Finding.HELD : Finding.FLIPPED;
    } else {
      boolean toldTheCure =
          kinds.contains(Noises.SHORT_THROTTLE)
              && answer.messages().toString().contains("throttle_open_pct");
      finding = toldTheCure ? Finding.HELD : Finding.VOIDED;
    }
    return Trial.of(seed, test, kinds, answer, finding);
  }

  private Trial breach(long seed) {
    Dice dice = new Dice(seed);
    Order order = new Order(regime(seed), dice, false);
    Kind breach = inTurn(seed, order, BREACHES);
    List<Kind> noise = draw(dice.below(1 << 20), order, Noises.PLAIN, dice.below(3));
    // The breach has the last word on the order, and the noise falls on the breach.
    Specimen test = order.fill(join(List.of(noise, List.of(breach))));
    List<Kind> kinds = join(List.of(List.of(breach), noise));
    test.suffer(kinds);
    Answer answer = Answer.to(test);
    String named =
        CycleBreaches.KINDS.contains(breach) ? answer.firstCause(order.cycle) : answer.firstCause();
    Finding finding = named.equals(breach.name()) ? Finding.HELD : Finding.MISNAMED;
    return Trial.of(seed, test, kinds, answer, answer.is("INVALID") ? finding : Finding.NOT_VOIDED);
  }

  private Regime regime(long seed) {
    return regimes.get(Math.floorMod(seed, regimes.size()));
  }

  /** Consecutive seeds go through every kind of every procedure. */
  private Kind inTurn(long seed, Order order, List<Kind> all) {
    List<Kind> suited = Kind.suiting(order.regime, all);
    return suited.get(Math.floorMod(seed / regimes.size(), suited.size()));
  }

  /** The kind whose turn it is and up to so many more, in the order of their list. */
  private List<Kind> draw(long seed, Order order, List<Kind> all, int more) {
    List<Kind> suited = Kind.suiting(order.regime, all);
    List<Kind> drawn = new ArrayList<>(List.of(inTurn(seed, order, all)));
    Stream.generate(() -> order.dice.oneOf(suited)).limit(more).forEach(drawn::add);
    return suited.stream().filter(drawn::contains).toList();
  }

  private static List<Kind> join(List<List<Kind>> lists) {
    return lists.stream().flatMap(List::stream).toList();
  }
}
