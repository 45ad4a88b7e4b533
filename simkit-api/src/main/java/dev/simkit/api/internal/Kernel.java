package dev.simkit.api.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.PausedRun;
import dev.simkit.api.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/** A way to run a model. Kernels are found with {@link ServiceLoader}, and keep no state. */
public abstract class Kernel {
  private final String name;
  private final String title;
  private final String description;

  /** Takes the name that selects it, such as {@code warp}, one for people, and a line on it. */
  protected Kernel(String name, String title, String description) {
    this.name = name;
    this.title = title;
    this.description = description;
  }

  public final String name() {
    return name;
  }

  public final String title() {
    return title;
  }

  public final String description() {
    return description;
  }

  public boolean isParallel() {
    return true;
  }

  /**
   * Checks the options without running anything.
   *
   * @throws InputException for a key or value that this kernel does not know
   */
  public abstract void checkOptions(Map<String, String> options);

  /** Runs a model to its end. */
  public abstract Report run(RunPlan plan);

  /** Sets a run up, and returns it before its first event. */
  public abstract PausedRun start(RunPlan plan);

  /** Returns SimKit's own kernels, and then any others on the class path. */
  public static List<Kernel> all() {
    List<Kernel> kernels = new ArrayList<>(builtIn());
    for (KernelSource source :
        ServiceLoader.load(KernelSource.class, Kernel.class.getClassLoader())) {
      kernels.addAll(source.kernels(kernels.stream().map(Kernel::name).toList()));
    }
    return List.copyOf(kernels);
  }

  private static List<Kernel> builtIn() {
    return ServiceLoader.load(Kernel.class, Kernel.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  /**
   * Returns the kernel with this name.
   *
   * @throws InputException if there is none
   */
  public static Kernel named(String name) {
    // Searching the class path for others would slow every start.
    List<Kernel> own = builtIn();
    List<Kernel> kernels = own.stream().anyMatch(kernel -> kernel.name.equals(name)) ? own : all();
    if (kernels.isEmpty()) {
      throw new InputException("no kernels found: put simkit-kernels on the class path");
    }
    return kernels.stream()
        .filter(kernel -> kernel.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(
                    "kernel", name, kernels.stream().map(Kernel::name).toList()));
  }
}
