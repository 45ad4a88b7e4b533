package dev.simkit.benchmarks.internal.findings;

import dev.simkit.experiments.internal.output.Text;

/** A verdict, with the figures that led to it. */
public record FindingResult(Verdict verdict, String figures) {
  static FindingResult of(boolean holds, String format, Object... values) {
    String figures = values.length == 0 ? format : Text.format(format, values);
    return new FindingResult(holds ? Verdict.HOLDS : Verdict.DOES_NOT_HOLD, figures);
  }

  /** Returns whether it is a yes or a no. */
  public boolean isDecided() {
    return verdict == Verdict.HOLDS || verdict == Verdict.DOES_NOT_HOLD;
  }
}
