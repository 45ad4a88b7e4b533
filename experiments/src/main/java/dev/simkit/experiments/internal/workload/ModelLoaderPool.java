package dev.simkit.experiments.internal.workload;

import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Starts each of many runs from fresh static fields. A new loader's code must be compiled and
 * inspected again, so a loader serves another run if none of its static fields can change. It
 * serves one at a time, as any run may yet load a class with a field that can. Any thread may use
 * the pool.
 */
public final class ModelLoaderPool {
  private final ClassLoader originals = Thread.currentThread().getContextClassLoader();
  private final Queue<ModelLoader> idle = new ConcurrentLinkedQueue<>();
  private volatile @Nullable String variable;

  /** Builds a workload's model, and does work with it that builds its LPs at most once. */
  public <T> T run(Workload workload, Function<Experiment, T> work) {
    ModelLoader loader =
        Objects.requireNonNullElseGet(idle.poll(), () -> new ModelLoader(originals));
    T result = loader.run(workload, work);
    loader.variableStatic().ifPresentOrElse(name -> variable = name, () -> idle.add(loader));
    return result;
  }

  /** Names a static field for which a loader could not be used again, if there has been one. */
  public Optional<String> variableStatic() {
    return Optional.ofNullable(variable);
  }
}
