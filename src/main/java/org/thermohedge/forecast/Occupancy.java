package org.thermohedge.forecast;

import java.time.Instant;

/**
 * People who come and go at random. Each has a day of stays of one length, which starts at a time
 * of their own, and is in for each stay with the same probability.
 *
 * @param presence that probability
 * @hidden
 */
public record Occupancy(int people, double presence, double stayHours, long seed) {
  /** The people who are in at a time, over those who are on average. It depends on nothing else. */
  public double shareAt(Instant time) {
    int present = 0;
    for (int person = 0; person < people; person++) {
      double stays = time.getEpochSecond() / (3600 * stayHours) + (double) person / people;
      long occasion = (long) Math.floor(stays) * people + person;
      present += Dice.OCCUPANTS.on(seed, occasion).nextDouble() < presence ? 1 : 0;
    }
    return present / (people * presence);
  }
}
