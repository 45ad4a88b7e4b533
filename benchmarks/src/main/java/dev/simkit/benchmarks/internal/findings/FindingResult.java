package dev.simkit.benchmarks.internal.findings;

/** A verdict, with the figures that led to it. */
public record FindingResult(Verdict verdict, String figures) {
  static FindingResult of(boolean holds, String figures) {
    return new FindingResult(holds ? Verdict.HOLDS : Verdict.DOES_NOT_HOLD, figures);
  }
}
