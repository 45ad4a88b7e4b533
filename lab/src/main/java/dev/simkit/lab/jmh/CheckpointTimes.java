package dev.simkit.lab.jmh;

import dev.simkit.api.PausedRun;
import dev.simkit.api.Time;
import dev.simkit.experiments.internal.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * Saving a paused run, and building a model and loading it. Each is timed once in a new JVM, as a
 * job does it.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(3)
public class CheckpointTimes {
  /** {@code ntn-3} after 1 s, or so many LPs of PHOLD, with one event each, after 1 ms. */
  @Param({"ntn-3", "100000", "1000000"})
  public String model = "";

  private Workload workload = Workload.of("ntn-3");
  private Path file = Path.of("");
  private @Nullable PausedRun run;

  @Setup(Level.Trial)
  public void pause(BenchmarkParams benchmark) throws IOException {
    boolean phold = !model.equals(workload.scenario());
    workload = phold ? Workload.of("phold-large").with("lps", model).with("events", "1") : workload;
    file = Files.createTempFile("simkit-", ".ckpt");
    run =
        workload
            .prepare()
            .simulation()
            .option("event-list", "calendar")
            .start()
            .advanceTo(Time.millis(phold ? 1 : 1000));
    if (benchmark.getBenchmark().endsWith("load")) {
      save();
      run = null;
    }
  }

  @TearDown(Level.Trial)
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public void save() {
    Objects.requireNonNull(run).save(file);
  }

  @Benchmark
  public PausedRun load() {
    return workload.prepare().simulation().resume(file).start();
  }
}
