package dev.simkit.lab.targets;

import dev.simkit.benchmarks.internal.compare.Bench;
import dev.simkit.benchmarks.internal.compare.Contender;
import dev.simkit.benchmarks.internal.compare.Measurement;
import dev.simkit.benchmarks.internal.compare.Shortening;
import dev.simkit.benchmarks.internal.compare.Trial;
import dev.simkit.benchmarks.internal.compare.WarmJvms;
import dev.simkit.benchmarks.internal.run.Scenarios;
import dev.simkit.benchmarks.internal.run.Workload;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Times each entrant in a process of its own, which it keeps warm until the load changes. */
final class ProcessStopwatch implements Stopwatch, AutoCloseable {
  /** No entrant that takes this long over a shortened run could be the fastest. */
  private static final Duration SHORTENED_LIMIT = Duration.ofMinutes(3);

  private static final Duration WHOLE_LIMIT = Duration.ofHours(1);

  private final Method method;
  private final WarmJvms jvms;
  private final Set<Tournament.Entry> warm = new HashSet<>();
  private final WholeProcess processes;
  private final Set<String> contenders =
      Contender.all().stream().map(Contender::name).collect(Collectors.toSet());
  private final Map<Load, Workload> workloads = new HashMap<>();

  ProcessStopwatch(Method method, Path launcher) {
    this.method = method;
    jvms = new WarmJvms(method.events() > 0 ? SHORTENED_LIMIT : WHOLE_LIMIT);
    processes = new WholeProcess(launcher, WHOLE_LIMIT);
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
    if (warm.stream().anyMatch(entry -> !entry.load().equals(load))) {
      close();
    }
    if (load.wholeProcess()) {
      return processes.time(workload(load), entrant);
    }
    double warmUpSeconds =
        warm.add(new Tournament.Entry(load, entrant)) ? method.jvmWarmUpSeconds() : 0;
    Measurement run =
        jvms.run(new Trial(workload(load), entrant.kernel(), entrant.threads(), warmUpSeconds));
    return new Timing(run.committedEvents(), run.wallSeconds(), run.fingerprint());
  }

  @Override
  public void close() {
    jvms.close();
    warm.clear();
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
        ? Shortening.to(Math.round((double) method.events() * load.length()), whole)
        : whole;
  }
}
