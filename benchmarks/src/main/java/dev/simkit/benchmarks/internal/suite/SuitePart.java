package dev.simkit.benchmarks.internal.suite;

import dev.simkit.experiments.internal.timing.TimingMethod;
import java.util.Locale;

/** The experiments of the suite, in the order in which they run. */
public enum SuitePart {
  /** Each ATM scenario once, at full length, for its event count. */
  WHOLE(""),
  /** The ATM scenarios on every kernel and thread count. */
  ATM(""),
  /** The workloads with little or no lookahead, on every kernel as a user would run it. */
  APPLICATIONS(""),
  /** WarpKit over seeds and run lengths. */
  STABILITY("case"),
  /** WarpKit with one mechanism off at a time. */
  MECHANISMS(""),
  /** The conservative protocols against lookahead. */
  PROTOCOLS("lookahead"),
  /**
   * WaiKit in its published form beside pure Time Warp; Wnet-3 has a loop of almost no lookahead.
   */
  LOOP(""),
  /** WaiKit with a good partition and a bad one. */
  PARTITION(""),
  /** ELP against the work in an event. */
  ELP("work"),
  /** A federation against the delay between its subnets. */
  FEDERATION("delay"),
  /** A federation on the largest ATM scenario. */
  CLUSTER(""),
  /** A federation's protocols against the delay of the one link between two processes. */
  STREAMS("delay"),
  /** PHOLD, beside SSJ. */
  PHOLD(""),
  /** Whole processes from start to exit, beside ns-2 and ns-3. */
  PROCESS(""),
  /** The speed targets in warm JVMs. This part and the next run only on request, and alone. */
  TARGETS(""),
  /** The speed targets of whole processes. */
  PROCESS_TARGETS("");

  private final String varied;

  SuitePart(String varied) {

    this.varied = varied;
  }

  TimingMethod timing(SuiteOptions options) {

    return switch (this) {
      case WHOLE -> TimingMethod.ONCE_COLD;
      case PROCESS, PROCESS_TARGETS -> ProcessTimer.method(options.timing());
      default -> options.timing();
    };
  }

  /** Returns false where no paper is tested, and so a kernel may choose to use fewer threads. */
  boolean keepsEveryThread() {
    return this != APPLICATIONS && !measuresTargets();
  }

  boolean measuresTargets() {
    return this == TARGETS || this == PROCESS_TARGETS;
  }

  public boolean timesProcesses() {
    return this == PROCESS || this == PROCESS_TARGETS;
  }

  /** Returns the name of what it varies within a scenario, or empty. */
  public String varied() {
    return varied;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
