package dev.simkit.federation.internal;

import dev.simkit.api.ModelException;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.federation.internal.wire.Failure;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.federation.internal.wire.FrameWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the LPs' first and last phases in all processes at once, and makes it look as if they had
 * run in order of id: trace lines come out in that order, up to the first LP that failed.
 */
final class LpPhases {
  private static final int ERROR_CHARACTERS = 10_000;

  private record Line(int lp, TraceLine line) {}

  private record Fault(long place, Failure failure) {}

  private final Collectives council;
  private final RunPlan plan;
  private @Nullable List<TraceLine> heldBack;

  LpPhases(Collectives council, RunPlan plan) {
    this.council = council;
    this.plan = plan;
  }

  /** Takes a committed line. Outside a phase, those come only on rank 0, and in their order. */
  void trace(TraceLine line) {
    if (heldBack != null) {
      heldBack.add(line);
    } else {
      Objects.requireNonNull(plan.trace()).accept(line);
    }
  }

  /**
   * Does this process's work, and returns its result when all have succeeded.
   *
   * @param place asked after a failure; the failure with the least place is the run's
   */
  <T> T everywhere(Supplier<T> work, LongSupplier place) {
    List<TraceLine> lines = new ArrayList<>();
    heldBack = lines;
    T result = null;
    Fault own = null;
    try {
      result = work.get();
    } catch (ModelException e) {
      own = new Fault(place.getAsLong(), Failure.of(council.mesh().rank(), e));
    } finally {
      heldBack = null;
    }
    Fault withCause = own;
    council.decide(account(lines, own), accounts -> merge(accounts, withCause));
    return Objects.requireNonNull(result);
  }

  private FrameWriter account(List<TraceLine> lines, @Nullable Fault fault) {
    FrameWriter out = new FrameWriter().putInt(lines.size());
    for (TraceLine line : lines) {
      out.putInt(plan.model().find(line.lp())).putLong(line.time()).putText(line.text());
    }
    out.putFlag(fault != null);
    return fault == null ? out : fault.failure.writeTo(out.putLong(fault.place), ERROR_CHARACTERS);
  }

  private FrameWriter merge(List<FrameReader> accounts, @Nullable Fault own) {
    List<Line> lines = new ArrayList<>();
    Fault first = own;
    for (FrameReader in : accounts) {
      for (int left = in.getCount(); left > 0; left--) {
        int lp = in.getIndex(plan.model().size());
        lines.add(new Line(lp, new TraceLine(in.getLong(), plan.model().name(lp), in.getText())));
      }
      Fault fault = in.getFlag() ? new Fault(in.getLong(), Failure.read(in)) : null;
      if (fault != null && (first == null || fault.place < first.place)) {
        first = fault;
      }
    }
    long last = first == null ? Long.MAX_VALUE : first.place;
    Consumer<TraceLine> trace = Objects.requireNonNullElse(plan.trace(), line -> {});
    lines.stream()
        .filter(line -> line.lp <= last)
        .sorted(Comparator.comparingInt(Line::lp))
        .forEachOrdered(line -> trace.accept(line.line));
    if (first != null) {
      throw first.failure;
    }
    return new FrameWriter();
  }
}
