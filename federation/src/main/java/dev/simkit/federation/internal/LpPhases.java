package dev.simkit.federation.internal;

import dev.simkit.api.ModelException;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.federation.internal.wire.Failure;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Initialises the LPs, or has them report, in all processes at once, with the same effect as in
 * order of id: trace lines come out in that order, up to the first LP that failed.
 */
final class LpPhases {
  private static final int ERROR_CHARACTERS = 10_000;

  private record Line(int lp, TraceLine line) {}

  private record OrderedFailure(long order, Failure failure) {}

  private final Collectives collectives;
  private final RunPlan plan;
  private @Nullable List<TraceLine> buffered;

  LpPhases(Collectives collectives, RunPlan plan) {
    this.collectives = collectives;
    this.plan = plan;
  }

  /** Takes a committed line. Outside a phase, rank 0 gets them all, and in their order. */
  void trace(TraceLine line) {
    if (buffered != null) {
      buffered.add(line);
    } else if (collectives.isRoot()) {
      Objects.requireNonNull(plan.trace()).accept(line);
    }
  }

  /**
   * Does this process's work, and returns its result when all have succeeded.
   *
   * @param order asked after a failure; the failure with the least value is the one reported
   */
  <T> T runOnAllRanks(Supplier<T> work, LongSupplier order) {
    List<TraceLine> lines = new ArrayList<>();
    buffered = lines;
    T result = null;
    OrderedFailure own = null;
    try {
      result = work.get();
    } catch (ModelException e) {
      own = new OrderedFailure(order.getAsLong(), Failure.of(collectives.mesh().rank(), e));
    } finally {
      buffered = null;
    }
    OrderedFailure withCause = own;
    collectives.allReduce(toFrame(lines, own), frames -> merge(frames, withCause));
    return Objects.requireNonNull(result);
  }

  private BinaryWriter toFrame(List<TraceLine> lines, @Nullable OrderedFailure fault) {
    BinaryWriter out = new BinaryWriter().putInt(lines.size());
    for (TraceLine line : lines) {
      out.putInt(plan.model().find(line.lp())).putLong(line.time()).putText(line.text());
    }
    out.putFlag(fault != null);
    return fault == null ? out : fault.failure.writeTo(out.putLong(fault.order), ERROR_CHARACTERS);
  }

  private BinaryWriter merge(List<FrameReader> frames, @Nullable OrderedFailure own) {
    List<Line> lines = new ArrayList<>();
    OrderedFailure first = own;
    for (FrameReader in : frames) {
      for (int left = in.getCount(); left > 0; left--) {
        int lp = in.getIndex(plan.model().size());
        lines.add(new Line(lp, new TraceLine(in.getLong(), plan.model().name(lp), in.getText())));
      }
      OrderedFailure fault =
          in.getFlag() ? new OrderedFailure(in.getLong(), Failure.read(in)) : null;
      if (fault != null && (first == null || fault.order < first.order)) {
        first = fault;
      }
    }
    long last = first == null ? Long.MAX_VALUE : first.order;
    Consumer<TraceLine> trace = Objects.requireNonNullElse(plan.trace(), line -> {});
    lines.stream()
        .filter(line -> line.lp <= last)
        .sorted(Comparator.comparingInt(Line::lp))
        .forEachOrdered(line -> trace.accept(line.line));
    if (first != null) {
      throw first.failure;
    }
    return new BinaryWriter();
  }
}
