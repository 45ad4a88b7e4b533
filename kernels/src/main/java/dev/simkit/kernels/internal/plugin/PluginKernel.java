package dev.simkit.kernels.internal.plugin;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.partition.Partitioning;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.stretch.AbstractKernel;
import dev.simkit.kernels.internal.sync.WorkerPool;
import dev.simkit.spi.CustomKernel;
import dev.simkit.spi.KernelRun;
import java.util.function.Consumer;

/** A {@link CustomKernel} as one of ours. */
final class PluginKernel extends AbstractKernel<PluginKernel.Options> {
  record Options(Partitioning partitioning, Consumer<KernelRun> algorithm) {}

  private final CustomKernel custom;

  PluginKernel(CustomKernel custom) {
    super(custom.name(), custom.title(), custom.description());
    this.custom = custom;
  }

  @Override
  public boolean isParallel() {
    return custom.isParallel();
  }

  @Override
  protected Options readOptions(Settings settings) {
    return new Options(
        isParallel() ? Partitioning.read(settings) : Partitioning.automatic(),
        custom.configure(settings));
  }

  @Override
  protected KernelOutcome execute(Run run, ModelProfile profile, Options options) {
    int workers = isParallel() ? WorkerPool.sizeFor(run.plan()) : 1;
    PluginRun stretch =
        new PluginRun(name(), run, Assignment.of(profile, options.partitioning, workers));
    options.algorithm.accept(stretch);
    return stretch.finish(profile);
  }
}
