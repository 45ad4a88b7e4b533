package dev.simkit.federation.internal;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.ReachedObject;
import dev.simkit.api.internal.object.Values;
import dev.simkit.kernels.internal.check.Snapshot;
import dev.simkit.kernels.internal.inspection.Inspection;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.StateRules;
import dev.simkit.kernels.internal.state.StateWalk;
import java.lang.reflect.Field;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Builds one process's LPs of a model that may not fit in its heap. Every factory runs, in order,
 * as one may count or draw; the LPs of other processes are dropped at once.
 */
final class OwnLps {
  private final RunPlan plan;
  private final IntPredicate owns;
  private final Values values = new Values();

  /** Whichever process has the earlier of two LPs finds what they share. */
  private final IdentityHashMap<Object, StateRules.Owner> owners = new IdentityHashMap<>();

  /** One dropped LP of each class: what it sends decides what the others can do with a payload. */
  private final Map<Class<?>, LpCore> strangers = new LinkedHashMap<>();

  private OwnLps(RunPlan plan, IntPredicate owns) {
    this.plan = plan;
    this.owns = owns;
  }

  static Run build(RunPlan plan, IntPredicate owns) {
    OwnLps share = new OwnLps(plan, owns);
    Run run = new Run(plan, share::keeps);
    run.inspectAlso(List.copyOf(share.strangers.values()));
    List<Field> statics = Inspection.of(run.ownLps()).statics();
    Snapshot before = Snapshot.ofStatics(statics);
    run.checkWhenInitialized(
        () -> {
          Optional<String> change = before.difference(Snapshot.ofStatics(statics));
          if (change.isPresent()) {
            throw new ModelException(
                "initialize() changed a static field (%s), but each process initialises only its own LPs; change it in the factory"
                    .formatted(change.get()));
          }
          StateRules.check(run, true);
        });
    return run;
  }

  private boolean keeps(LpCore lp) {
    boolean isOwn = owns.test(Lps.id(lp));
    if (!ClassDescription.of(lp).references.isEmpty()) {
      for (ReachedObject reached : StateWalk.from(lp, values)) {
        StateRules.Owner other = owners.get(reached.object());
        if (other != null) {
          throw StateRules.sharing(plan, other, new StateRules.Owner(lp, reached));
        }
        if (isOwn && reached.holder() != null && reached.canChange()) {
          owners.put(reached.object(), new StateRules.Owner(lp, reached));
        }
      }
    }
    if (!isOwn) {
      strangers.putIfAbsent(lp.getClass(), lp);
    }
    return isOwn;
  }
}
