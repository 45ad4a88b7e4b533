package dev.simkit.federation.internal;

import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** Runs the ranks of a federation as threads. Each has its own Aeron driver and UDP port. */
final class Ranks {
  /** How one rank ended: with a report, with nothing, or by throwing. */
  record Result(Report report, Throwable thrown) {}

  private Ranks() {}

  static Job job(RunPlan plan) {
    return new Job(plan, Map.of(), Ranks.class.getClassLoader());
  }

  static Job job(Simulation simulation) {
    return job(RunPlan.of(simulation));
  }

  static List<Result> local(int size, IntFunction<Job> jobs) {
    try (Rendezvous rendezvous = Rendezvous.open(size, null)) {
      return run(size, rank -> runPart(rendezvous, rank, jobs.apply(rank)));
    }
  }

  private static Optional<Report> runPart(Rendezvous rendezvous, int rank, Job job) {
    if (rank == 0) {
      return Optional.of(rendezvous.runAsRoot(job, Optional::empty));
    }
    FederationOptions options = FederationOptions.parse(job.plan().options());
    return rendezvous
        .join(rank, options.joinTimeout(), options.timeout(), Optional::empty)
        .run(() -> job);
  }

  /** Runs rank 0 on this thread, and waits for the others. */
  static List<Result> run(int size, IntFunction<Optional<Report>> part) {
    Result[] results = new Result[size];
    List<Thread> threads = new ArrayList<>();
    for (int i = 1; i < size; i++) {
      int rank = i;
      threads.add(new Thread(() -> results[rank] = end(part, rank), "rank-" + rank));
    }
    threads.forEach(Thread::start);
    results[0] = end(part, 0);
    boolean interrupted = Thread.interrupted();
    if (interrupted) {
      threads.forEach(Thread::interrupt); // as rank 0 ends its children, which it may not have met
    }
    for (Thread thread : threads) {
      interrupted |= WorkerPool.joinUninterruptibly(thread);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return List.of(results);
  }

  private static Result end(IntFunction<Optional<Report>> part, int rank) {
    try {
      return new Result(part.apply(rank).orElse(null), null);
    } catch (RuntimeException | Error e) {
      return new Result(null, e);
    }
  }
}
