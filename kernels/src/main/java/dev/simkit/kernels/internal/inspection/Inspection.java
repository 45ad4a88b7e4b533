package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.internal.LpCore;
import dev.simkit.kernels.internal.run.ModelCode;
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
public record Inspection(
    List<String> hazards, List<Class<?>> classes, boolean readsClock, ModelCode code) {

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
        ? new Inspection(List.of(), List.of(), false, ModelCode.HARMLESS)
        : of(lps[0].getClass(), StateSample.of(lps));
  }

  static Inspection of(Class<?> firstLp, StateSample.Summary state) {
    return DONE.get(firstLp).computeIfAbsent(state, Inspection::inspect);
  }

  static boolean isDone(Class<?> firstLp, StateSample.Summary state) {
    return DONE.get(firstLp).containsKey(state);
  }

  /** Returns the model's static fields that any code of these classes refers to. */
  private static List<Field> staticFields(ClassFiles files) {
    Set<Field> fields = new LinkedHashSet<>();
    for (Class<?> type : files.classes()) {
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

  private static Inspection inspect(StateSample.Summary state) {
    try (ClassFiles files = new ClassFiles()) {
      return inspect(state, files);
    } catch (RuntimeException | LinkageError e) {
      // Code that cannot be understood may still run correctly.
      String hazard = "the model's code cannot be inspected (" + e + ")";
      return new Inspection(
          List.of(hazard),
          List.of(),
          false,
          new ModelCode(
              List.of(hazard),
              List.of(),
              Map.of(Object.class, hazard),
              List.of(),
              List.of(),
              false));
    }
  }

  private static Inspection inspect(StateSample.Summary state, ClassFiles files) {
    CallGraph graph = new CallGraph(files, state);
    Set<String> hazards = new LinkedHashSet<>();
    boolean readsClock = false;
    boolean comparesIdentity = false;
    boolean hasHashOrder = state.hasHashOrder() || graph.initializesHashOrder();
    for (ModelMethod method : graph.methods()) {
      comparesIdentity |= method.comparesIdentity();
      for (Handle call : method.callsAndReferences()) {
        if (!call.getOwner().startsWith("java/")) {
          continue;
        }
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
    ValueFlow flow = new ValueFlow(files, graph, state, hasHashOrder);
    hazards.addAll(flow.hazards());
    return new Inspection(
        List.copyOf(hazards),
        files.classes(),
        readsClock,
        new ModelCode(
            List.copyOf(hazards),
            List.of(),
            comparesIdentity
                ? Map.of(Object.class, "the model compares objects with ==")
                : Map.of(),
            files.classes(),
            staticFields(files),
            readsClock));
  }
}
