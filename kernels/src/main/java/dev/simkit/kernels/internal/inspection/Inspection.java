package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.internal.LpCore;
import dev.simkit.kernels.internal.run.Run;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;

/**
 * What the code of a model's LPs may do wrong.
 *
 * @param hazards clauses that each name a method and what it does
 * @param classes those whose files were read
 */
public record Inspection(List<String> hazards, List<Class<?>> classes, boolean readsClock) {
  /** A model with more than this many has its author's attention already. */
  private static final int MAX_WARNINGS = 12;

  /** By the class of a model's first LP, so that an entry goes when that class does. */
  private static final ClassValue<Map<StateSample.Summary, Inspection>> DONE =
      new ClassValue<>() {
        @Override
        protected Map<StateSample.Summary, Inspection> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  /** Inspects LPs that are not running. The same classes are read only once. */
  public static Inspection of(LpCore[] lps) {
    return lps.length == 0
        ? new Inspection(List.of(), List.of(), false)
        : DONE.get(lps[0].getClass()).computeIfAbsent(StateSample.of(lps), Inspection::read);
  }

  /** Inspects a run's LPs, and adds the warnings to its report. */
  public static void warn(Run run) {
    List<String> hazards = of(run.ownLps()).hazards;
    for (String hazard : hazards.subList(0, Math.min(hazards.size(), MAX_WARNINGS))) {
      run.warn(
          hazard
              + ", so the answer may depend on the kernel or the day; run 'simkit check', or mark it @Deterministic if it is harmless");
    }
    if (hazards.size() > MAX_WARNINGS) {
      run.warn("the model's code has " + (hazards.size() - MAX_WARNINGS) + " more such hazards");
    }
  }

  /** Returns the model's static fields that any code of these classes refers to. */
  public List<Field> staticFields() {
    ClassFiles files = new ClassFiles();
    Set<Field> fields = new LinkedHashSet<>();
    for (Class<?> type : classes) {
      for (ModelMethod method : files.methodsOf(type)) {
        for (AbstractInsnNode instruction : method.code.instructions) {
          Field field =
              instruction instanceof FieldInsnNode access ? files.field(method, access) : null;
          if (field != null && Modifier.isStatic(field.getModifiers())) {
            fields.add(field);
          }
        }
      }
    }
    return List.copyOf(fields);
  }

  private static Inspection read(StateSample.Summary state) {
    ClassFiles files = new ClassFiles();
    CallGraph graph = new CallGraph(files, state);
    Set<String> hazards = new LinkedHashSet<>();
    boolean readsClock = false;
    boolean hasHashOrder = state.hasHashOrder() || graph.initializesHashOrder();
    for (ModelMethod method : graph.methods()) {
      for (Handle call : method.callsAndReferences()) {
        if (JdkCalls.readsClock(call)) {
          readsClock = true;
          hazards.add(
              method + " reads the wall clock (" + JdkCalls.nameOf(call) + ") in place of now()");
        } else if (JdkCalls.drawsUnseeded(call)) {
          hazards.add(
              method
                  + " uses a foreign random generator ("
                  + JdkCalls.nameOf(call)
                  + ") in place of random()");
        } else if (JdkCalls.hashesIdentity(call)) {
          hazards.add(method + " uses an identity hash code (" + JdkCalls.nameOf(call) + ")");
        }
        hasHashOrder |= JdkCalls.makesHashOrder(call);
      }
    }
    hazards.addAll(new ValueFlow(files, graph, state, hasHashOrder).hazards());
    return new Inspection(List.copyOf(hazards), files.classes(), readsClock);
  }
}
