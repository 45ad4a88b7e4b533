package yawns;

import dev.simkit.api.scenario.Settings;
import dev.simkit.spi.CustomKernel;
import dev.simkit.spi.KernelRun;
import dev.simkit.spi.PendingEventSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The kernel as SimKit finds it: its names and its options. */
public final class Yawns implements CustomKernel {
  public Yawns() {}

  @Override
  public String name() {
    return "yawns";
  }

  @Override
  public String title() {
    return "YAWNS";
  }

  @Override
  public String description() {
    return "conservative: windows of one lookahead, with a barrier between them";
  }

  @Override
  public Consumer<KernelRun> configure(Settings options) {
    Supplier<PendingEventSet> sets = PendingEventSet.fromOptions(options);
    return run -> new WindowProtocol(run, sets).runStretch();
  }
}
