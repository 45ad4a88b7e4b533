package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Result;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.compare.Spread;
import dev.simkit.benchmarks.internal.plot.OneKernelPlots;
import dev.simkit.benchmarks.internal.plot.Plot;
import dev.simkit.benchmarks.internal.run.KernelChoice;
import dev.simkit.benchmarks.internal.suite.Part;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the parts of WarpKit and WaiKit are worth. */
record MechanismSection(SuiteData data) {
  void write(Document out) {
    warpKit(out, data.study(Part.MECHANISMS).heats());
    protocols(out, data.study(Part.PROTOCOLS).heats());
    List<Heat> loop = data.study(Part.LOOP).heats();
    out.table(
        "Milliseconds of real time for the start of a run, with a loop of almost no lookahead"
            + " (wnet-3) and without. `protocol=null` with `cluster=off` is WaiKit in its published"
            + " form, which creeps too slowly for a longer run. "
            + Grid.lengths(loop),
        Grid.of(loop, (heat, r) -> Optional.of(r.spread(run -> 1000 * run.wallSeconds()))));
    List<Heat> partition = data.study(Part.PARTITION).heats();
    out.table(
        "Million events a second with the automatic partition, and with LPs dealt out in turn. "
            + Grid.lengths(partition),
        Grid.of(partition, Grid::millions));
  }

  private void warpKit(Document out, List<Heat> heats) {
    if (heats.isEmpty()) {
      return;
    }
    out.heading("What each WarpKit mechanism is worth");
    out.paragraph(
        "One option changes at a time. `wait-queue=off` keeps all future events in a heap;"
            + " `flow-control=off` lifts the limit on uncommitted events; `window=off` lifts the"
            + " limit on running ahead of GVT; `skip-safe=off` saves state even for events that"
            + " cannot be undone; `state-saving=copy` logs all plain fields and arrays after each"
            + " event. Flow control and the window both limit optimism, so either may stand in for"
            + " the other. "
            + Grid.lengths(heats));
    out.table("Million committed events a second.", Grid.of(heats, Grid::millions));
    out.table(
        "What a mechanism is worth: the speed with all defaults over the speed without it.",
        Grid.medians(heats, MechanismSection::worth));
    out.table(
        "Processed events that were committed, in percent.",
        Grid.medians(
            heats,
            (heat, r) ->
                Optional.of(r.spread(run -> 100 * run.committedShare()))
                    .filter(any -> r.first().parallel())));
    for (int index = 0; index < heats.size(); index++) {
      String name = "mechanisms-" + (index + 1);
      OneKernelPlots.variants(heats.get(index))
          .ifPresent(
              plot ->
                  out.figure(
                      name, plot, "WarpKit on " + plot.subject() + ", with one option changed."));
    }
  }

  private static Optional<Spread> worth(Heat heat, Result without) {
    Run run = without.first();
    return heat.result(new KernelChoice(run.kernel(), Map.of()), run.threads())
        .filter(any -> run.parallel() && !run.options().isEmpty())
        .map(all -> Spread.of(all.rate().median() / without.rate().median()));
  }

  private void protocols(Document out, List<Heat> heats) {
    if (heats.isEmpty()) {
      return;
    }
    out.heading("Conservative protocols against lookahead");
    out.paragraph(
        "WaiKit runs `phold-small` with each of the three protocols that Chen (2005) compared."
            + " The model has about 16 events in a microsecond, so the least lookahead spans a"
            + " sixth of an event and the greatest 1,600. Chen's protocols ran between machines;"
            + " these share memory. "
            + Grid.lengths(heats));
    for (Plot plot :
        new Plots(data).overValues(Part.PROTOCOLS, Plot.Kind.SPEEDUP, "Lookahead (logarithmic)")) {
      out.figure("protocols", plot, "Speedup of the conservative protocols.");
    }
    out.table("Million events a second, by lookahead.", Grid.of(heats, Grid::millions));
  }
}
