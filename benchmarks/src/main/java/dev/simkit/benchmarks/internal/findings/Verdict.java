package dev.simkit.benchmarks.internal.findings;

/** What the data says of a finding. */
public enum Verdict {
  HOLDS,
  DOES_NOT_HOLD,
  /** The finding is about more cores than the machine had. */
  TOO_FEW_CORES,
  /** Identical runs differ by more than the effect in question. */
  TOO_NOISY,
  /**
   * A run that the test needs is missing, or SimKit lacks the algorithm that the finding is about.
   */
  NOT_MEASURED
}
