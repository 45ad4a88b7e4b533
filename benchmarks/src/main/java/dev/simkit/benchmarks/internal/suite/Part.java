package dev.simkit.benchmarks.internal.suite;

import java.util.Locale;

/** The experiments of the suite, in the order in which they run. */
public enum Part {
  /** Each ATM scenario once, at full length, for its event count. */
  WHOLE(1, ""),
  /** The ATM scenarios on every kernel and thread count. */
  ATM(Integer.MAX_VALUE, ""),
  /** WarpKit over seeds and run lengths. */
  STABILITY(3, "case"),
  /** WarpKit with one mechanism off at a time. */
  MECHANISMS(Integer.MAX_VALUE, ""),
  /** The conservative protocols against lookahead. */
  PROTOCOLS(Integer.MAX_VALUE, "lookahead"),
  /** WaiKit in its published form, with and without a loop of almost no lookahead. */
  LOOP(3, ""),
  /** WaiKit with a good partition and a bad one. */
  PARTITION(3, ""),
  /** ELP against the work in an event. */
  ELP(Integer.MAX_VALUE, "work"),
  /** A federation against the delay between its subnets. */
  FEDERATION(3, "delay"),
  /** PHOLD, beside SSJ. */
  PHOLD(Integer.MAX_VALUE, ""),
  /** Whole processes from start to exit, beside ns-2. */
  PROCESS(3, "");

  private final int mostRounds;
  private final String varied;

  Part(int mostRounds, String varied) {
    this.mostRounds = mostRounds;
    this.varied = varied;
  }

  /** Returns how often each of its configurations runs. */
  public int rounds(Effort effort) {
    return Math.min(mostRounds, effort.repeats());
  }

  /** Returns the name of what it varies within a scenario, or empty. */
  public String varied() {
    return varied;
  }

  /** Returns its name in files and messages. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
