package dev.simkit.kernels.internal.plugin;

import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Hashing;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Output;
import dev.simkit.kernels.internal.state.SentIdentity;
import dev.simkit.kernels.internal.state.StateCopy;
import dev.simkit.kernels.internal.state.StateSaver;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the identity of payloads under a kernel that coasts: one that restores an LP and runs its
 * events again, while their first sends stand. An event that has {@linkplain SentIdentity sent an
 * object with identity} leaves a step here. If it runs again after the same history, the LP is put
 * as that step left it, and sends the same objects.
 *
 * <p>An LP's steps are a chain, which lives as long as a saved state refers to its start.
 */
final class IdentityTrail {
  /**
   * Of what the LP's fingerprint leaves out: its timers' wake-ups, and which objects it has got.
   */
  private long arrivals;

  private Step last = new Step(0, null, new Outbox(0), List.of());

  private static final class Step {
    final long history;
    final @Nullable StateCopy after;
    final Outbox sends;
    final List<Output> outputs;
    @Nullable Step next;

    Step(long history, @Nullable StateCopy after, Outbox sends, List<Output> outputs) {
      this.history = history;
      this.after = after;
      this.sends = sends;
      this.outputs = outputs;
    }
  }

  /** Returns an action that takes the trail back to where it is now. */
  Runnable mark() {
    long arrivalsNow = arrivals;
    Step lastNow = last;
    return () -> {
      arrivals = arrivalsNow;
      last = lastNow;
    };
  }

  /** Takes an event that has just run, and whose sends and outputs the executor still has. */
  void afterEvent(
      LpCore lp, @Nullable Object payload, SentIdentity sentIdentity, StateSaver saver) {
    arrivals = Hashing.extend(arrivals, System.identityHashCode(payload));
    if (!sentIdentity.test(payload)) {
      return;
    }
    Executor executor = sentIdentity.executor();
    long history = Hashing.extend(arrivals, Lps.fingerprint(lp));
    Step step = last.next;
    if (step != null && step.history == history) {
      Objects.requireNonNull(step.after).restore();
      copy(step.sends, executor.outbox());
      executor.outputs().clear();
      executor.outputs().addAll(step.outputs);
    } else {
      step =
          new Step(
              history, new StateCopy(lp, saver), new Outbox(0), List.copyOf(executor.outputs()));
      copy(executor.outbox(), step.sends);
      last.next = step;
    }
    last = step;
  }

  private static void copy(Outbox from, Outbox to) {
    to.truncate(0);
    for (int i = 0; i < from.size(); i++) {
      to.append(from, i);
    }
  }
}
