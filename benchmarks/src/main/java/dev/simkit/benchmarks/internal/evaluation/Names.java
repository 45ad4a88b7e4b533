package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.compare.Result;
import dev.simkit.benchmarks.internal.report.Tables;
import java.util.List;

/** Kernels as the evaluation's tables and legends name them. */
final class Names {
  private Names() {}

  /** Drops the keys of options whose values speak for themselves, and names CelKit's splay tree. */
  static String brief(String label) {
    return label
        .replaceAll("(event-list|protocol|algorithm|architecture|partition)=", "")
        .replaceAll("^CelKit$", "CelKit (splay)")
        .replaceAll("^(Federation, \\d+) threads", "$1 processes");
  }

  /** Returns a kernel's name, and its threads with a star if they outnumbered the cores. */
  static List<String> of(Result result) {
    return List.of(brief(result.label()), Tables.threads(result));
  }
}
