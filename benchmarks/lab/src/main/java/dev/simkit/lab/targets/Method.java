package dev.simkit.lab.targets;

import dev.simkit.benchmarks.internal.run.Text;

/**
 * How the targets are measured.
 *
 * @param events about how many events a run is shortened to, or 0 for whole runs
 * @param processEnd the end time of whole-process runs, or empty for the scenario's own
 */
record Method(int repeats, long events, String processEnd, double jvmWarmUpSeconds) {
  String describe() {
    return Text.format(
        "Each figure is the median of %s, interleaved, and timed from first event to last commit."
            + " Each kernel has a JVM of its own for each workload, warmed up for about %s s, so these"
            + " are steady speeds; only whole-process rows include start-up: they time './simkit run'"
            + " and 'ns' from start to exit. %s A name such as warp/2 gives the threads, and cel is"
            + " the splay tree. A range divides the subject's slowest and fastest runs by the"
            + " baseline's median. Where a side is the fastest of several, those under %.0f%% of the"
            + " leader after one round do not run again.",
        Text.count(repeats, "run"),
        Text.figure(jvmWarmUpSeconds),
        events > 0
            ? Text.format(
                "Runs are SHORTENED to about %,d events (fewer where events are dear, three times as many on NTN-1 to 3), the same for"
                    + " both sides of a ratio.",
                events)
            : "Runs are not shortened by event count.",
        100 * Tournament.CONTENTION);
  }
}
