package dev.simkit.kernels.internal.analysis;

import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.EventLoad;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.partition.Partitioning;
import dev.simkit.kernels.internal.partition.Quality;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes an {@link Analysis}. */
public final class Analyzer {
  private static final List<Integer> PROJECTED_WORKERS = List.of(2, 4, 8, 16, 32, 64);
  private static final int HOTTEST_SHOWN = 5;

  private final RunPlan plan;
  private final Partitioning partitioning;
  private final ModelProfile profile;
  private final int workers;
  private final int[] partOf;

  /** Analyses a model whose LPs may be built twice. */
  public Analyzer(RunPlan plan) {
    this(plan, plan);
  }

  /**
   * Reads the plan's one option, {@code partition}, and divides the model among the plan's threads.
   *
   * @param forPilot the same plan with another build of the model, which the pilot uses up
   * @throws InputException for any other option, or a partition file that does not fit
   */
  public Analyzer(RunPlan plan, RunPlan forPilot) {
    this.plan = plan;
    Settings settings = Settings.prefixed("kernel.", plan.options());
    partitioning = Partitioning.read(settings);
    settings.rejectUnknown();
    profile = ModelProfile.ofAnotherBuild(forPilot);
    workers = WorkerPool.sizeFor(plan);
    partOf = partitioning.assign(profile, workers);
  }

  public ModelProfile profile() {
    return profile;
  }

  /**
   * Runs the model, until its end or an interrupt.
   *
   * @throws ModelException as a run would
   */
  public Analysis run() {
    List<ProjectedSchedule> schedules = schedules();
    Run run = new Run(plan);
    AnalysisRun analysisRun = new AnalysisRun(run, new Calendar(), schedules);
    boolean complete = analysisRun.run();
    EventLoad load = analysisRun.load();
    return new Analysis(
        complete,
        load.events(),
        load.spanTicks(),
        analysisRun.criticalPathEvents(),
        hottest(load.lpEvents()),
        new LoopSearch(plan).run(),
        partition(load),
        schedules.stream().map(ProjectedSchedule::projection).toList(),
        run.warnings());
  }

  private List<ProjectedSchedule> schedules() {
    Partitioning others = partitioning.isFile() ? Partitioning.automatic() : partitioning;
    return Stream.concat(Stream.of(workers), PROJECTED_WORKERS.stream())
        .distinct()
        .sorted()
        .map(
            count ->
                new ProjectedSchedule(
                    count, count == workers ? partOf : others.assign(profile, count)))
        .toList();
  }

  private Analysis.Partition partition(EventLoad load) {
    OptionalDouble predicted =
        profile.pilotEvents() > 0 && partitioning.isAutomatic()
            ? OptionalDouble.of(quality(profile.load()).imbalance())
            : OptionalDouble.empty();
    return new Analysis.Partition(partitioning.name(), quality(load), predicted);
  }

  private Quality quality(EventLoad load) {
    return Quality.of(plan.channels(), load, partOf, workers);
  }

  private List<Analysis.HotLp> hottest(long[] lpEvents) {
    return IntStream.range(0, lpEvents.length)
        .filter(lp -> lpEvents[lp] > 0)
        .boxed()
        .sorted(Comparator.comparingLong(lp -> -lpEvents[lp]))
        .limit(HOTTEST_SHOWN)
        .map(lp -> new Analysis.HotLp(plan.model().name(lp), lpEvents[lp]))
        .toList();
  }
}
