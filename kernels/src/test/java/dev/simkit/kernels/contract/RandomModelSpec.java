package dev.simkit.kernels.contract;

import java.util.List;
import java.util.SplittableRandom;

/**
 * A random model, as a few numbers.
 *
 * @param sendBudget how many events and timer settings each LP may make, besides its beats
 * @param scale the ticks in one step of the model's time; at 1, most events tie
 * @param faulty whether an LP now and then throws, or makes an illegal send
 * @param cautious whether some LPs are marked as never to run speculatively
 * @param lastBeat every LP has a beat at the steps 1, 6 and so on to this one
 * @param usesIdentity whether LPs keep, send and look up {@link Tickets}, which no federation
 *     allows
 */
record RandomModelSpec(
    long seed,
    int lps,
    Wiring wiring,
    int sendBudget,
    long scale,
    long end,
    long warmUp,
    boolean faulty,
    boolean cautious,
    int lastBeat,
    boolean usesIdentity) {
  static final long NO_END = Long.MAX_VALUE;
  static final long NO_CHANNEL = -1;

  /** What the model declares. With pairs, each LP has a channel to the next, and some others. */
  enum Wiring {
    NOTHING,
    ALL_PAIRS,
    PAIRS,
    PAIRS_WITH_ZERO_LOOKAHEAD,
    PAIRS_AND_ALL_PAIRS;

    static Wiring draw(SplittableRandom random) {
      return List.of(values()).get(random.nextInt(values().length));
    }
  }

  static RandomModelSpec draw(SplittableRandom random, int lps, Wiring wiring, int maxSendBudget) {
    long scale = new long[] {1, 1, 1000, 1L << 40}[random.nextInt(4)];
    return new RandomModelSpec(
        random.nextLong(),
        lps,
        wiring,
        random.nextInt(maxSendBudget / 8, maxSendBudget),
        scale,
        random.nextBoolean() ? NO_END : scale * (Behaviour.LAST_BEAT + random.nextInt(1, 80)),
        scale * random.nextInt(3) * random.nextInt(20),
        random.nextInt(4) == 0,
        random.nextInt(5) == 0,
        Behaviour.LAST_BEAT,
        false);
  }

  /** Draws one that runs to about this many events. */
  static RandomModelSpec drawLarge(SplittableRandom random, Wiring wiring, int events) {
    int lps = random.nextInt(16, 200);
    RandomModelSpec small = draw(random, lps, wiring, 120);
    int lastBeat = Behaviour.LAST_BEAT + 5 + 5 * events / (lps * Behaviour.EVENTS_PER_BEAT);
    return new RandomModelSpec(
        small.seed,
        lps,
        wiring,
        8,
        small.scale,
        small.end == NO_END ? NO_END : small.scale * lastBeat,
        small.warmUp,
        small.faulty,
        small.cautious,
        lastBeat,
        false);
  }

  boolean isLarge() {
    return lastBeat > Behaviour.LAST_BEAT;
  }

  /**
   * Returns whether some LPs send to others with no delay, so that conservative threads meet for
   * nearly every event.
   */
  boolean lacksLookahead() {
    return wiring == Wiring.NOTHING
        || wiring == Wiring.PAIRS_WITH_ZERO_LOOKAHEAD
        || allPairsLookahead() == 0;
  }

  /** Returns whether an LP is marked as never to run speculatively. */
  boolean isNeverSpeculative(int lp) {
    return cautious && lp % 7 == 1;
  }

  /** Returns whether its events make lambdas, so that a checkpoint can hold only its recipe. */
  boolean makesLambdas() {
    return seed % 4 == 0 && !hasProcesses();
  }

  /** Returns whether its LPs hold the JDK's collections and other mutable objects. */
  boolean usesJdkState() {
    return (seed >> 8 & 3) == 1;
  }

  /**
   * Returns whether its LPs are {@link RandomProcessLp}s, which the reference simulator cannot run.
   */
  boolean hasProcesses() {
    return (seed >> 8 & 3) == 2;
  }

  /**
   * Returns the same with another of the four sorts of LP, of which the second has JDK state and
   * the third processes.
   */
  RandomModelSpec withSort(int sort) {
    return new RandomModelSpec(
        (seed & ~0x300L) | (long) sort << 8,
        lps,
        wiring,
        sendBudget,
        scale,
        end,
        warmUp,
        faulty,
        cautious,
        lastBeat,
        usesIdentity);
  }

  RandomModelSpec withIdentity(boolean uses) {
    return new RandomModelSpec(
        seed, lps, wiring, sendBudget, scale, end, warmUp, faulty, cautious, lastBeat, uses);
  }

  /** Returns the same with nothing to stop an LP from running far ahead. */
  RandomModelSpec unhindered() {
    return new RandomModelSpec(
        seed, lps, wiring, sendBudget, scale, end, warmUp, false, false, lastBeat, usesIdentity);
  }

  /** Returns the lookahead declared for all pairs at once, if any. */
  long allPairsLookahead() {
    return switch (wiring) {
      case ALL_PAIRS -> scale * Math.floorMod(seed, 4);
      case PAIRS_AND_ALL_PAIRS -> scale * 3;
      default -> NO_CHANNEL;
    };
  }

  /** Returns the lookahead declared for this pair alone, if any. */
  long pairLookahead(int from, int to) {
    SplittableRandom random = new SplittableRandom(seed + (long) from * lps + to);
    boolean pairs = wiring != Wiring.NOTHING && wiring != Wiring.ALL_PAIRS;
    boolean chosen = to == (from + 1) % lps || random.nextInt(lps) < 2;
    int least = wiring == Wiring.PAIRS_WITH_ZERO_LOOKAHEAD ? 0 : 1;
    return pairs && chosen && from != to ? scale * random.nextInt(least, 5) : NO_CHANNEL;
  }

  /** Returns the least legal delay of a send, or {@link #NO_CHANNEL} if there is none. */
  long leastDelay(int from, int to) {
    if (from == to || wiring == Wiring.NOTHING) {
      return 0;
    }
    long pair = pairLookahead(from, to);
    long all = allPairsLookahead();
    return pair == NO_CHANNEL || all == NO_CHANNEL ? Math.max(pair, all) : Math.min(pair, all);
  }
}
