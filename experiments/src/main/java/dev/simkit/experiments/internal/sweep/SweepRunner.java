package dev.simkit.experiments.internal.sweep;

import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.ModelLoaderPool;
import dev.simkit.experiments.internal.workload.Provenance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;

/** Makes a sweep's runs on several threads, and stores each as it ends. */
public record SweepRunner(SweepFolder folder, KernelChoice kernel, int threadsPerRun) {
  private static final int FAILURES_SHOWN = 10;

  /**
   * Makes these runs, so many at once, and returns a line for each of the first that failed. An
   * interrupt stops them all and stays set. No thread outlives the call.
   *
   * @param progress told of each run that ends, and how many have; by one thread at a time
   */
  public List<String> make(List<Integer> runs, int atOnce, ObjLongConsumer<String> progress) {
    ExecutorService pool = Executors.newFixedThreadPool(atOnce);
    AtomicLong done = new AtomicLong();
    Consumer<String> ended =
        line -> {
          synchronized (pool) {
            progress.accept(line, done.incrementAndGet());
          }
        };
    Map<String, String> inputs = new HashMap<>(folder.sweep.inputs());
    inputs.putAll(Provenance.inputs(Provenance.filesAmong(kernel.options().values())));
    ModelLoaderPool loaders = new ModelLoaderPool();
    List<String> failures = new ArrayList<>();
    try {
      for (Future<Optional<String>> run :
          runs.stream()
              .map(run -> pool.submit(() -> onNewThread(() -> make(run, inputs, loaders, ended))))
              .toList()) {
        resultOf(run).ifPresent(failures::add);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stop(pool);
    }
    return failures.stream().limit(FAILURES_SHOWN).toList();
  }

  private Optional<String> make(
      int run, Map<String, String> inputs, ModelLoaderPool loaders, Consumer<String> ended) {
    String name = folder.sweep.describe(run);
    try {
      if (loaders.run(folder.sweep.workloadOf(run), built -> runAndStore(run, inputs, built))) {
        ended.accept(name);
      }
      return Optional.empty();
    } catch (ModelException e) {
      ended.accept(name + " failed");
      return Optional.of(name + ": " + e.getMessage());
    }
  }

  /** Returns false if it was interrupted. */
  private boolean runAndStore(int run, Map<String, String> inputs, Experiment experiment) {
    requireUnchanged(inputs, Provenance.filesOf(experiment));
    Report report = experiment.simulation(kernel, threadsPerRun).run();
    if (report.stopReason() == StopReason.INTERRUPTED) {
      return false;
    }
    // Classes and a partition are read as the run goes, and a model may read its files late too.
    requireUnchanged(inputs, inputs.keySet().stream().map(Path::of));
    folder.store(run, report, experiment.warningsWith(report.warnings()));
    return true;
  }

  private static void requireUnchanged(Map<String, String> inputs, Stream<Path> files) {
    Provenance.inputs(files)
        .forEach(
            (file, digest) -> {
              if (!inputs.getOrDefault(file, digest).equals(digest)) {
                throw new InputException(
                    "'%s' has changed since the sweep began; restore it and repeat the command, or choose another folder"
                        .formatted(file));
              }
            });
  }

  /** On a thread that lasts, a model's {@code ThreadLocal} would keep every run's classes alive. */
  private static <T> T onNewThread(Callable<T> work) throws InterruptedException {
    ExecutorService thread = Executors.newSingleThreadExecutor();
    try {
      return resultOf(thread.submit(work));
    } finally {
      stop(thread);
    }
  }

  private static <T> T resultOf(Future<T> task) throws InterruptedException {
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private static void stop(ExecutorService pool) {
    boolean interrupted = Thread.interrupted();
    pool.shutdownNow();
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(1, TimeUnit.DAYS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
