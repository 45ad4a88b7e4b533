package dev.simkit.experiments.internal.timing;

import com.sun.management.OperatingSystemMXBean;
import dev.simkit.federation.internal.wire.Failure;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps a JVM for each kernel and thread count, so that one warm-up serves many short runs and
 * still no kernel inherits compiled code or a heap from another. All but one wait for their input.
 */
public final class JvmPool implements TrialRunner {
  private final Duration limit;
  private final List<Path> classpath;
  private final long memoryBytes;

  /** The most recently used comes last. */
  private final Map<List<Object>, ChildJvm> jvms = new LinkedHashMap<>(16, 0.75f, true);

  /**
   * Makes one whose waiting JVMs may fill half of the machine's memory.
   *
   * @param limit the time after which it gives up on a run
   * @param classpath the user's jars and folders of classes
   */
  public JvmPool(Duration limit, List<Path> classpath) {
    this(
        limit,
        classpath,
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize() / 2);
  }

  JvmPool(Duration limit, List<Path> classpath, long memoryBytes) {
    this.limit = limit;
    this.classpath = classpath;
    this.memoryBytes = memoryBytes;
  }

  @Override
  public void warmUp(Configuration configuration, JvmWarmUp warmUp)
      throws Failure, InterruptedException {
    if (warmUp.seconds() > 0) {
      jvmOf(configuration).warmUp(configuration.trial(), warmUp);
    }
  }

  @Override
  public Measurement run(Configuration configuration) throws Failure, InterruptedException {
    return jvmOf(configuration).run(configuration.trial());
  }

  @Override
  public Map<Activity, Double> sample(Configuration configuration)
      throws Failure, InterruptedException {
    return jvmOf(configuration).sample(configuration.trial());
  }

  @Override
  public void endJvms() {
    jvms.values().forEach(ChildJvm::close);
    jvms.clear();
  }

  private ChildJvm jvmOf(Configuration configuration) throws Failure {
    Trial trial = configuration.trial();
    List<Object> key = List.of(trial.kernel(), trial.threads(), configuration.copy());
    ChildJvm jvm = jvms.get(key);
    if (jvm == null || !jvm.isAlive()) {
      makeRoom();
      jvm = new ChildJvm(classpath, limit);
      jvms.put(key, jvm);
    }
    return jvm;
  }

  /** Ends the least recently used JVMs while they hold too much, as they do with a large model. */
  private void makeRoom() {
    Iterator<ChildJvm> oldestFirst = jvms.values().iterator();
    while (jvms.values().stream().mapToLong(each -> each.peakHeapBytes).sum() > memoryBytes) {
      oldestFirst.next().close();
      oldestFirst.remove();
    }
  }
}
