package dev.simkit.benchmarks.internal.compare;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps a JVM for each kernel and thread count, so that one warm-up serves many short runs and
 * still no kernel inherits compiled code or a heap from another. All but one wait for their input.
 */
public final class WarmJvms implements Bench, AutoCloseable {
  private final Duration limit;
  private final Map<List<Object>, WarmJvm> jvms = new HashMap<>();

  /** Makes one that gives up on a run after a time. */
  public WarmJvms(Duration limit) {
    this.limit = limit;
  }

  @Override
  public Measurement run(Trial trial) throws Failure, InterruptedException {
    List<Object> key = List.of(trial.kernel(), trial.threads());
    try {
      WarmJvm jvm = jvms.get(key);
      if (jvm == null) {
        jvm = new WarmJvm();
        jvms.put(key, jvm);
      }
      return jvm.run(trial, limit);
    } catch (IOException e) {
      throw new Failure("cannot run a JVM: " + e.getMessage());
    }
  }

  /** Ends all the JVMs. */
  @Override
  public void close() {
    jvms.values().forEach(WarmJvm::close);
    jvms.clear();
  }
}
