package dev.simkit.lab.targets;

import dev.simkit.benchmarks.internal.compare.Bench;
import dev.simkit.benchmarks.internal.compare.Contender;
import dev.simkit.benchmarks.internal.compare.FreshJvm;
import dev.simkit.benchmarks.internal.compare.Measurement;
import dev.simkit.benchmarks.internal.compare.Shortening;
import dev.simkit.benchmarks.internal.compare.Trial;
import dev.simkit.benchmarks.internal.run.Scenarios;
import dev.simkit.benchmarks.internal.run.Workload;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Times each run in a process of its own. */
final class ProcessStopwatch implements Stopwatch {
  /** No entrant that takes this long over a shortened run could be the fastest. */
  private static final Duration SHORTENED_LIMIT = Duration.ofMinutes(3);

  private final Method method;
  private final Bench jvms;
  private final WholeProcess processes;
  private final Set<String> contenders =
      Contender.all().stream().map(Contender::name).collect(Collectors.toSet());
  private final Map<Load, Workload> workloads = new HashMap<>();

  ProcessStopwatch(Method method, Path launcher) {
    this.method = method;
    jvms = method.events() > 0 ? new FreshJvm(SHORTENED_LIMIT) : new FreshJvm();
    processes = new WholeProcess(launcher, Duration.ofHours(1));
  }

  @Override
  public boolean has(Load load) {
    return Scenarios.named(load.workload().scenario()).isPresent();
  }

  @Override
  public boolean has(Entrant entrant) {
    String name = entrant.kernel().name();
    return name.equals(WholeProcess.NS2) ? WholeProcess.hasNs2() : contenders.contains(name);
  }

  @Override
  public String length(Load load) {
    String whole = load.workload().prepare().end().orElseThrow();
    String used = workload(load).prepare().end().orElseThrow();
    return used.equals(whole) ? "all " + whole : used + " of " + whole;
  }

  @Override
  public Timing time(Load load, Entrant entrant) throws Bench.Failure, InterruptedException {
    if (load.wholeProcess()) {
      return processes.time(workload(load), entrant);
    }
    Measurement run =
        jvms.run(
            new Trial(
                workload(load), entrant.kernel(), entrant.threads(), method.jvmWarmUpSeconds()));
    return new Timing(run.committedEvents(), run.wallSeconds(), run.fingerprint());
  }

  private Workload workload(Load load) {
    return workloads.computeIfAbsent(load, this::shorten);
  }

  private Workload shorten(Load load) {
    Workload whole = load.workload();
    if (load.wholeProcess()) {
      return method.processEnd().isEmpty() ? whole : whole.until(method.processEnd());
    }
    return method.events() > 0
        ? Shortening.to(method.events() / load.budgetDivisor(), whole)
        : whole;
  }
}
