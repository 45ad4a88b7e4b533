package dev.simkit.lab.targets;

import dev.simkit.benchmarks.internal.compare.Bench;
import dev.simkit.benchmarks.internal.compare.Spread;
import dev.simkit.benchmarks.internal.compare.Study;
import dev.simkit.benchmarks.internal.run.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Makes the runs that some targets need, each shared by all the rows that use it. It takes one load
 * at a time, round by round, so that the two sides of a ratio are timed close together.
 */
final class Tournament {
  /** The share of a side's best speed that keeps an entrant in after the first round. */
  static final double CONTENTION = 0.75;

  /** Two simulators may differ by a packet or so in each flow at the end time. */
  private static final double DELIVERY_TOLERANCE = 0.01;

  private final List<Target> runnable;
  private final Stopwatch stopwatch;
  private final Map<Entry, List<Timing>> timings = new LinkedHashMap<>();
  private final Map<Entry, String> failures = new LinkedHashMap<>();
  private boolean interrupted;

  /** An entrant on a load. */
  record Entry(Load load, Entrant entrant) {
    String name() {
      return load.name() + ", " + entrant.name();
    }
  }

  Tournament(List<Target> targets, Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
    runnable = targets.stream().filter(target -> absent(target).isEmpty()).toList();
  }

  /** Returns what a target needs that is not here, if anything. */
  Optional<String> absent(Target target) {
    if (!stopwatch.has(target.load())) {
      return Optional.of(target.load().workload().scenario());
    }
    return target.sides().stream()
        .filter(side -> side.entrants().stream().noneMatch(stopwatch::has))
        .map(side -> side.name().replaceFirst("[:/].*", ""))
        .findFirst();
  }

  /** Makes the runs, telling of each as it ends. An interrupt ends them early. */
  void run(int repeats, Consumer<String> log) {
    try {
      for (List<Target> rows : Study.group(runnable, Target::load)) {
        for (int round = 1; round <= repeats; round++) {
          for (Entry entry : contenders(rows)) {
            log.accept(
                Text.format("[round %d/%d] %s: %s", round, repeats, entry.name(), time(entry)));
          }
        }
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
  }

  /** Returns a side's fastest entry, if any has been timed. */
  Optional<Entry> best(Load load, Side side) {
    return entries(load, side)
        .filter(timings::containsKey)
        .max(Comparator.comparingDouble(entry -> rate(entry).median()));
  }

  /** Returns the speed of an entry that has been timed. */
  Spread rate(Entry entry) {
    return Spread.of(
        Objects.requireNonNull(timings.get(entry)).stream().mapToDouble(Timing::rate).toArray());
  }

  Map<Entry, List<Timing>> timings() {
    return Collections.unmodifiableMap(timings);
  }

  /** Returns every reason not to trust the figures. */
  List<String> problems() {
    List<String> problems = new ArrayList<>();
    if (interrupted) {
      problems.add("INCOMPLETE: the runs were interrupted");
    }
    failures.forEach((entry, why) -> problems.add("FAILED: " + entry.name() + ": " + why));
    for (List<Entry> same : Study.group(List.copyOf(timings.keySet()), Entry::load)) {
      Load load = same.get(0).load();
      List<Timing> all =
          same.stream().flatMap(entry -> timings.getOrDefault(entry, List.of()).stream()).toList();
      if (all.stream().map(Timing::fingerprint).filter(f -> !f.isEmpty()).distinct().count() > 1) {
        problems.add("DIFFERENT ANSWERS: kernels disagreed on " + load.name());
      }
      Spread work = Spread.of(all.stream().mapToDouble(timing -> (double) timing.work()).toArray());
      if (load.wholeProcess() && work.least() < (1 - DELIVERY_TOLERANCE) * work.greatest()) {
        problems.add("DIFFERENT WORK: the simulators' deliveries differ on " + load.name());
      }
    }
    return problems;
  }

  private List<Entry> contenders(List<Target> rows) {
    Set<Entry> wanted = new LinkedHashSet<>();
    for (Target target : rows) {
      for (Side side : target.sides()) {
        double lead = best(target.load(), side).map(entry -> rate(entry).median()).orElse(0.0);
        entries(target.load(), side)
            .filter(
                entry -> !timings.containsKey(entry) || rate(entry).median() >= CONTENTION * lead)
            .forEach(wanted::add);
      }
    }
    return List.copyOf(wanted);
  }

  private Stream<Entry> entries(Load load, Side side) {
    return side.entrants().stream()
        .filter(stopwatch::has)
        .map(entrant -> new Entry(load, entrant))
        .filter(entry -> !failures.containsKey(entry));
  }

  private String time(Entry entry) throws InterruptedException {
    try {
      Timing timing = stopwatch.time(entry.load(), entry.entrant());
      timings.computeIfAbsent(entry, first -> new ArrayList<>()).add(timing);
      return Text.format("%.2f s, %.2f M a second", timing.seconds(), timing.rate() / 1e6);
    } catch (Bench.Failure failure) {
      failures.put(entry, String.valueOf(failure.getMessage()));
      return "failed: " + failure.getMessage();
    }
  }
}
