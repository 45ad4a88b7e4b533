package dev.simkit.benchmarks.internal.findings;

/** A verdict, with the figures that led to it. */
public record Outcome(Verdict verdict, String figures) {
  static Outcome of(boolean holds, String figures) {
    return new Outcome(holds ? Verdict.HOLDS : Verdict.DOES_NOT_HOLD, figures);
  }
}
