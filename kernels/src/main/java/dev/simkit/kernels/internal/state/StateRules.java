package dev.simkit.kernels.internal.state;

import dev.simkit.api.Event;
import dev.simkit.api.Message;
import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.ReachedObject;
import dev.simkit.api.internal.object.Values;
import dev.simkit.api.process.ProcessLp;
import dev.simkit.kernels.internal.run.ModelCode;
import dev.simkit.kernels.internal.run.Run;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses state and code that would let kernels give different answers, naming the place. */
public final class StateRules {
  /** A model with more than this many has its author's attention already. */
  private static final int MAX_WARNINGS = 12;

  private final Run run;
  private final boolean reorders;
  private final Values values = new Values();

  /** Who has each mutable object: a static field that handlers read or, if it reorders, an LP. */
  private final IdentityHashMap<Object, Owner> owners = new IdentityHashMap<>();

  private final Set<String> hazards = new LinkedHashSet<>();

  /** An object, with the LP that has reached it, or null for a static field. */
  public record Owner(@Nullable LpCore lp, ReachedObject reached) {
    private String describe(RunPlan plan) {
      return plan.model().name(Lps.id(Objects.requireNonNull(lp))) + " (in " + reached.path() + ")";
    }
  }

  private StateRules(Run run, boolean reorders, ModelCode code, boolean interruptible) {
    this.run = run;
    this.reorders = reorders;
    hazards.addAll(code.hazards());
    for (ReachedObject reached : StateWalk.fromStatics(code.staticsAfterSetUp(), values)) {
      if (reached.canChange() && run.lps().length > 1) {
        owners.put(reached.object(), new Owner(null, reached));
      }
    }
    Class<?> openClass = null;
    for (LpCore lp : run.ownLps()) {
      if (interruptible) {
        Interruption.check();
      }
      if (lp.getClass() != openClass) {
        openClass = lp.getClass();
        requireOpen(openClass);
      }
      if (!ClassDescription.of(lp).references.isEmpty() || owners.containsKey(lp)) {
        StateWalk.from(lp, values).forEach(reached -> check(lp, reached));
      }
    }
    if (!code.keptViews().isEmpty()) {
      throw new ModelException(code.keptViews().get(0));
    }
  }

  /** Refuses an LP that keeps a view, without waiting for the inspection. No LP may be running. */
  public static void refuseViews(Run run) {
    new StateRules(run, false, ModelCode.HARMLESS, true);
  }

  /** Refuses all that {@link #check} does for a kernel that reorders, but for the hazards. */
  public static void refuseSharing(Run run) {
    new StateRules(run, true, ModelCode.HARMLESS, true);
  }

  /**
   * Refuses an LP that keeps a view. For a kernel that reorders the events of different LPs, it
   * also refuses a mutable object that they share, and all {@link #hazards}; otherwise it warns of
   * those.
   */
  public static void check(Run run, boolean reorders) {
    new StateRules(run, reorders, run.code(), true).refuseOrWarn();
  }

  /** Checks as {@link #check} does, for a run whose results an interrupt must not lose. */
  public static void checkUninterruptibly(Run run, boolean reorders) {
    new StateRules(run, reorders, run.code(), false).refuseOrWarn();
  }

  /**
   * Returns clauses on the code and state that only an unbroken run on CelKit is sure to get right.
   */
  public static List<String> hazards(Run run) {
    return List.copyOf(new StateRules(run, false, run.code(), false).hazards);
  }

  /** Throws if there are any {@link #hazards}. */
  public static void refuse(Collection<String> hazards) {
    if (!hazards.isEmpty()) {
      throw new ModelException(
          "%s; or mark it @Deterministic if it is harmless. Until then only an unbroken run on CelKit is possible%s"
              .formatted(
                  hazards.iterator().next(),
                  hazards.size() == 1
                      ? ""
                      : ", which warns of this and " + (hazards.size() - 1) + " more"));
    }
  }

  private void refuseOrWarn() {
    if (reorders) {
      refuse(hazards);
    }
    int left = MAX_WARNINGS;
    for (String hazard : hazards) {
      if (left-- == 0) {
        run.warn("the model has " + (hazards.size() - MAX_WARNINGS) + " more such hazards");
        break;
      }
      run.warn(
          hazard
              + "; or mark it @Deterministic if it is harmless. Until then the run may not repeat, so other kernels and checkpoints refuse it");
    }
  }

  /** One thread gives the right answer whatever the LPs hold, so it only warns. */
  private void requireOpen(Class<?> type) {
    Optional<String> advice = Introspection.adviceToOpen(type);
    if (advice.isPresent()) {
      String fault =
          "the fields of %s cannot be read, so only the sequential kernel can run the model; %s"
              .formatted(type.getTypeName(), advice.get());
      if (reorders) {
        throw new ModelException(fault);
      }
      run.warn(fault);
    }
  }

  private void check(LpCore lp, ReachedObject reached) {
    refuseView(run, lp, reached);
    if (!reached.canChange()) {
      return;
    }
    if (reached.type().hidesReferences() && run.lps().length > 1 && !reached.isVouchedFor()) {
      hazards.add(
          "%s is a %s, which cannot be seen into, so LPs may share state through it; %s"
              .formatted(
                  reached.path(),
                  Introspection.typeNameOf(reached.object()),
                  Introspection.adviceToOpen(reached.type().type)
                      .orElse("keep what is behind it in the field itself")));
    }
    boolean owns = reorders && reached.object() != lp;
    Owner other =
        owns
            ? owners.putIfAbsent(reached.object(), new Owner(lp, reached))
            : owners.get(reached.object());
    if (other != null && other.lp == null) {
      hazards.add(
          "handlers can reach %s through the static field %s; send events instead, or mark the field @ReadOnly if it never changes"
              .formatted(
                  reached.holder() == null ? "another LP" : "an LP's " + reached.path(),
                  other.reached.path()));
    } else if (owns) {
      refuseOtherLp(run, lp, reached);
    }
    if (other != null && other.lp != null) {
      throw sharing(run.plan(), other, new Owner(lp, reached));
    }
  }

  /** Returns the error for an object that two LPs have reached. */
  public static ModelException sharing(RunPlan plan, Owner one, Owner other) {
    return new ModelException(
        "%s and %s share a mutable %s; give each its own, or mark the field @ReadOnly if it never changes"
            .formatted(
                one.describe(plan),
                other.describe(plan),
                Introspection.typeNameOf(one.reached.object())));
  }

  private static String name(Run run, LpCore lp) {
    return run.plan().model().name(Lps.id(lp));
  }

  private static void refuseView(Run run, LpCore lp, ReachedObject reached) {
    String path = reached.type().kind == ClassDescription.Kind.VIEW ? reached.path() : null;
    for (Field field : path == null ? reached.type().references : List.<Field>of()) {
      // A process is handed a copy of its event.
      if (field.getType() == Message.class
          || (field.getType() == Event.class && !(lp instanceof ProcessLp))) {
        path = reached.path() + "." + field.getName();
      }
    }
    if (path != null) {
      throw new ModelException(
          "%s keeps an Event, Message or Results view in %s, but the kernel reuses those; copy the values that you need"
              .formatted(name(run, lp), path));
    }
  }

  private static void refuseOtherLp(Run run, LpCore lp, ReachedObject reached) {
    if (reached.object() != lp && reached.object() instanceof LpCore) {
      throw new ModelException(
          "%s refers to another LP in %s; keep its id instead, and send it events"
              .formatted(name(run, lp), reached.path()));
    }
  }

  /**
   * Refuses an object that cannot be rolled back, or that has a field meant for such a collection.
   */
  static void requireSavable(Run run, LpCore lp, ReachedObject reached) {
    refuseView(run, lp, reached);
    refuseOtherLp(run, lp, reached);
    if (reached.type().kind == ClassDescription.Kind.REFUSED) {
      throw new ModelException(name(run, lp) + " " + unsavable(reached.type(), reached.path()));
    }
    for (Field field : reached.type().references) {
      Class<?> type = field.getType();
      if ((Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))
          && isNeverSavable(type)) {
        throw new ModelException(
            name(run, lp)
                + " "
                + unsavable(
                    ClassDescription.ofClass(type), reached.path() + "." + field.getName()));
      }
    }
  }

  /** Returns whether a field's declared type shows that what it holds cannot be saved. */
  public static boolean isNeverSavable(Class<?> type) {
    ClassDescription described = ClassDescription.ofClass(type);
    return !Modifier.isAbstract(type.getModifiers())
        && described.kind == ClassDescription.Kind.REFUSED
        && described.canChange;
  }

  /** Returns the words for a refused class in a field, to follow an LP's name. */
  public static String unsavable(ClassDescription type, String path) {
    return "holds a %s in %s, which cannot be rolled back or stored in a checkpoint; %s, or mark the field @ReadOnly if it never changes"
        .formatted(type.type.getTypeName(), path, type.remedy());
  }
}
