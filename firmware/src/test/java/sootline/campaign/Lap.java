package sootline.campaign;

import sootline.campaign.Order.Trait;

/**
 * How the operator drives one dynamometer cycle. As drawn it is valid, by a margin that a chart
 * would show through the noise; a breach moves one figure out.
 */
final class Lap {
  /** At part throttle before the idle, which only 1065.1127(e)(1)(i) allows. */
  double coolDownS;

  double idleS;
  double accel1S;
  double riseRpm;
  double accel2S;
  double accel2BowRpm;

  /** The share of rated speed at which the second acceleration is ended. */
  double accel2Top = 0.85;

  double closesAfterS;
  double decelS;
  double startErrorRpm;
  double accel3S;
  double holdS;
  double holdErrorRpm;
  double lugS;
  double lugBowRpm;
  double lugEndErrorRpm;

  Lap(Order order) {
    Dice dice = order.dice;
    coolDownS = order.regime == Regime.NONROAD && dice.chance(0.25) ? dice.between(10, 45) : 0;
    idleS = dice.between(307, 325);
    accel1S = dice.between(1.4, 2.3);
    riseRpm = dice.between(185, 215);
    accel2S = dice.between(4.2, 5.8);
    accel2BowRpm = dice.between(-30, 30);
    closesAfterS = order.has(Trait.PROMPT_CLOSE) ? 0.1 : dice.between(0.2, 0.5);
    decelS = dice.between(1.9, 2.9);
    startErrorRpm = dice.between(-15, 15);
    accel3S = dice.between(9, 11);
    holdS = dice.between(52.5, 57.5);
    holdErrorRpm = dice.between(-8, 12);
    lugS = dice.between(32.5, 37.5);
    lugBowRpm = dice.between(-30, 30);
  }
}
