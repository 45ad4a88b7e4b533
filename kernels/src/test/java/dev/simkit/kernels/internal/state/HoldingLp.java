package dev.simkit.kernels.internal.state;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.kernels.internal.sync.RunFixture;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An LP whose state a test sets directly. */
final class HoldingLp extends Lp {
  long count;
  @Nullable Object held;

  /** A small mutable object. */
  static final class Box {
    long value;
    @Nullable Object next;
  }

  static HoldingLp of(@Nullable Object held) {
    HoldingLp lp = new HoldingLp();
    lp.held = held;
    return lp;
  }

  /** Returns a run of initialised LPs, named "lp0", "lp1" and so on. */
  static RunFixture runOf(List<Supplier<? extends Lp>> factories) {
    Model model = new Model();
    factories.forEach(factory -> model.add("lp" + model.size(), factory));
    return new RunFixture(model).initialize();
  }

  @Override
  protected void process(Event event) {}
}
