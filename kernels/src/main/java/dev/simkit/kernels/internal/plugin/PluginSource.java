package dev.simkit.kernels.internal.plugin;

import dev.simkit.api.Stretch;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.internal.KernelSource;
import dev.simkit.kernels.internal.io.Plugins;
import dev.simkit.spi.CustomKernel;
import java.util.List;
import java.util.stream.Stream;

/** Offers each {@link CustomKernel} on the class path as a kernel. */
public final class PluginSource implements KernelSource {
  /** The other things that a comparison can name. */
  private static final List<String> RESERVED = List.of("federation", Stretch.PILOT);

  public PluginSource() {}

  @Override
  public List<Kernel> kernels(List<String> taken) {
    List<String> names = Stream.concat(taken.stream(), RESERVED.stream()).toList();
    return Plugins.load(CustomKernel.class, CustomKernel::name, names).values().stream()
        .<Kernel>map(PluginKernel::new)
        .toList();
  }
}
