package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.internal.LpCore;
import dev.simkit.kernels.internal.inspection.Context.Phase;
import dev.simkit.kernels.internal.run.ModelCode;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Reads the code that a model's LPs can reach. A model that is built again is not read again. */
public final class Inspection {
  /** What was found, which holds for as long as the static fields hold the same classes. */
  private record Result(ModelCode code, Map<Field, StateSample.Summary> statics) {
    boolean isCurrent() {
      for (Map.Entry<Field, StateSample.Summary> field : statics.entrySet()) {
        if (!StateSample.of(field.getKey()).equals(field.getValue())) {
          return false;
        }
      }
      return true;
    }
  }

  /** By the class of a model's first LP, so that an entry goes when that class does. */
  private static final ClassValue<Map<StateSample.Summary, Result>> DONE =
      new ClassValue<>() {
        @Override
        protected Map<StateSample.Summary, Result> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private Inspection() {}

  /** Inspects LPs that are not running. */
  public static ModelCode of(LpCore[] lps) {
    return lps.length == 0 ? ModelCode.HARMLESS : of(lps[0].getClass(), StateSample.of(lps));
  }

  static ModelCode of(Class<?> firstLp, StateSample.Summary state) {
    Map<StateSample.Summary, Result> done = DONE.get(firstLp);
    synchronized (done) {
      Result result = done.get(state);
      if (result == null || !result.isCurrent()) {
        result = inspect(state, true);
        done.put(state, result);
      }
      return result.code;
    }
  }

  /**
   * Inspects as if the static fields were empty. To read one may initialise its class, which must
   * not race with the run. If any matters, {@link #of} inspects again, and is then several times
   * quicker.
   */
  static void withoutStatics(Class<?> firstLp, StateSample.Summary state) {
    DONE.get(firstLp).putIfAbsent(state, inspect(state, false));
  }

  static boolean isDone(Class<?> firstLp, StateSample.Summary state) {
    return DONE.get(firstLp).containsKey(state);
  }

  private static Result inspect(StateSample.Summary state, boolean readsStatics) {
    try (ClassFiles files = new ClassFiles()) {
      ValueFlow flow = new ValueFlow(files, readsStatics);
      flow.solve(state);
      return new Result(codeOf(flow, state), flow.fields.sampled);
    } catch (RuntimeException | LinkageError e) {
      String hazard = "the model's code cannot be inspected (" + e + ")";
      Map<Class<?>, String> compared = Map.of(Object.class, hazard);
      List<Class<?>> lps = Findings.sorted(state.lps());
      return new Result(
          new ModelCode(List.of(hazard), List.of(), compared, lps, List.of(), List.of(), false),
          Map.of());
    }
  }

  private static ModelCode codeOf(ValueFlow flow, StateSample.Summary state) {
    Set<Class<?>> classes = new HashSet<>(state.lps());
    Set<Field> statics = new HashSet<>();
    Set<Field> staticsAfterSetUp = new HashSet<>();
    for (Operation operation : flow.operations) {
      if (!operation.method.owner.isHidden()) {
        classes.add(operation.method.owner);
      }
      Field field = operation.field;
      if (field != null
          && Modifier.isStatic(field.getModifiers())
          && !field.isSynthetic()
          && ClassFiles.isModels(field.getDeclaringClass())) {
        classes.add(field.getDeclaringClass());
        if (!operation.isVouchedFor()
            && !ClassFiles.isVouchedFor(field)
            && operation.context.phase() != Phase.STATIC_INITIALISER) {
          statics.add(field);
          if (operation.context.phase() != Phase.SET_UP) {
            staticsAfterSetUp.add(field);
          }
        }
      }
    }
    Hazards hazards = new Hazards(flow);
    return new ModelCode(
        hazards.list(),
        KeptViews.in(flow),
        Comparisons.in(flow),
        Findings.sorted(classes),
        Findings.sorted(statics),
        Findings.sorted(staticsAfterSetUp),
        hazards.readsClock());
  }
}
