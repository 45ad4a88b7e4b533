package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Deterministic;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.ValueType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * Follows two kinds of value through arguments and results, until nothing new is learnt: what can
 * be reached from a static field or an enum, which events must not change; and sets and maps, whose
 * order must not be used. So a table that is only read raises no warning.
 */
final class ValueFlow {
  final ClassFiles files;
  final CallGraph graph;
  private final StateSample.Summary state;
  private final boolean hasHashOrder;
  private final Map<ModelMethod, Map<Integer, ValueOrigin>> operands = new HashMap<>();
  private final Map<ModelMethod, ValueOrigin> results = new HashMap<>();

  /** The methods to analyse, for the first time or with more known. */
  private final Set<ModelMethod> stale = new LinkedHashSet<>();

  private final Set<String> hazards = new LinkedHashSet<>();
  private @Nullable String hashOrderUse;

  /** Makes one; without a hash table anywhere in the model, it does not follow sets and maps. */
  ValueFlow(ClassFiles files, CallGraph graph, StateSample.Summary state, boolean hasHashOrder) {
    this.files = files;
    this.graph = graph;
    this.state = state;
    this.hasHashOrder = hasHashOrder;
  }

  Set<String> hazards() {
    for (ModelMethod method : graph.methods()) {
      if (meetsSuchValues(method)) {
        stale.add(method);
      }
    }
    while (!stale.isEmpty()) {
      ModelMethod method = stale.iterator().next();
      stale.remove(method);
      if (method.isWhole() && graph.methods().contains(method)) {
        analyze(method);
      }
    }
    return hazards;
  }

  /** Most methods meet no such value, and a look at their instructions is far quicker. */
  private boolean meetsSuchValues(ModelMethod method) {
    boolean meets = false;
    for (AbstractInsnNode instruction : method.code.instructions) {
      if (instruction instanceof FieldInsnNode access) {
        int opcode = access.getOpcode();
        if (opcode >= Opcodes.GETFIELD
            && !files.isEnum(method, access.owner)
            && !(hasHashOrder && access.desc.startsWith("Ljava/"))) {
          continue;
        }
        if (opcode == Opcodes.GETSTATIC || opcode == Opcodes.GETFIELD) {
          meets |= !read(method, access, ValueOrigin.PLAIN).isPlain();
        } else {
          store(method, access, ValueOrigin.PLAIN);
        }
      } else if (instruction instanceof MethodInsnNode call) {
        meets |=
            hasHashOrder
                && (JdkCalls.mayBeHashOrdered(call.owner)
                    || ofType(Type.getReturnType(call.desc), "") != null);
      }
    }
    return meets;
  }

  private void analyze(ModelMethod method) {
    try {
      new Analyzer<>(new OriginInterpreter(this, method))
          .analyze(Type.getInternalName(method.owner), method.code);
    } catch (AnalyzerException unusual) {
      // The JVM would refuse such code too, or ASM does not know it; either way it has no more to
      // tell.
    }
  }

  /** Returns the origin of what is read from a field of an object, or from a static one. */
  ValueOrigin read(ModelMethod method, FieldInsnNode access, ValueOrigin holder) {
    if (access.desc.length() == 1) {
      return access.desc.equals("J") || access.desc.equals("D")
          ? ValueOrigin.WIDE
          : ValueOrigin.PLAIN;
    }
    Field field = files.field(method, access);
    if (field == null) {
      return new ValueOrigin(1, holder.shared(), null);
    }

    boolean shared = graph.runsInEvents(method) && isGlobal(field);
    boolean hashed =
        state.hashOrdered().getOrDefault(field, ofType(Type.getType(access.desc), "") != null);
    ValueOrigin origin =
        new ValueOrigin(
            1,
            holder.shared() != null ? holder.shared() : shared ? field : null,
            hashed ? Introspection.nameOf(field) : null);
    return origin.isPlain() || ValueType.of(field.getType()) != null || isSilenced(field)
        ? ValueOrigin.PLAIN
        : origin;
  }

  /** Takes a store to a field of an object, or to a static one. */
  void store(ModelMethod method, FieldInsnNode access, ValueOrigin holder) {
    Field field = graph.runsInEvents(method) ? files.field(method, access) : null;
    if (field != null && (isGlobal(field) || holder.shared() != null) && !isSilenced(field)) {
      if (isGlobal(field)) {
        hazards.add(method + " changes " + describe(field));
      } else {
        change(method, holder);
      }
    }
  }

  /** Takes a change to an object. */
  void change(ModelMethod method, ValueOrigin object) {
    if (object.shared() != null && graph.runsInEvents(method)) {
      boolean random = RandomGenerator.class.isAssignableFrom(object.shared().getType());
      hazards.add(
          method
              + (random ? " uses a foreign random generator in " : " changes what is in ")
              + describe(object.shared()));
    }
  }

  void iterate(ModelMethod method, ValueOrigin collection) {
    if (collection.unordered() != null) {
      hashOrderUse = method + " iterates over " + collection.unordered();
      hazards.add(hashOrderUse + ", which may be in hash order");
    }
  }

  /** Returns one of the {@link #hazards} of hash order, if they have any. */
  Optional<String> hashOrderUse() {
    return Optional.ofNullable(hashOrderUse);
  }

  /** Returns the name of a value's source if, by its type, the value may be a hash table. */
  @Nullable String ofType(Type type, String source) {
    return hasHashOrder
            && type.getSort() == Type.OBJECT
            && JdkCalls.mayBeHashOrdered(type.getInternalName())
        ? source
        : null;
  }

  /** Returns what callers pass to a method; a receiver is operand 0. */
  ValueOrigin operand(ModelMethod method, int index) {
    return operands.getOrDefault(method, Map.of()).getOrDefault(index, ValueOrigin.PLAIN);
  }

  void pass(ModelMethod method, int index, ValueOrigin value) {
    ValueOrigin known = operand(method, index);
    if (!value.isPlain() && !known.or(value).equals(known)) {
      operands.computeIfAbsent(method, same -> new HashMap<>()).put(index, known.or(value));
      stale.add(method);
    }
  }

  ValueOrigin result(ModelMethod method) {
    return results.getOrDefault(method, ValueOrigin.PLAIN);
  }

  void returns(ModelMethod method, ValueOrigin value) {
    ValueOrigin known = result(method);
    if (value.isPlain() || known.or(value).equals(known)) {
      return;
    }
    Class<?> type = files.load(method, Type.getReturnType(method.code.desc).getInternalName());
    if (type != null && ValueType.of(type) != null) {
      return;
    }
    results.put(method, known.or(value));
    for (ModelMethod caller : graph.methods()) {
      for (Handle call : caller.callsAndReferences()) {
        if (call.getName().equals(method.code.name)) {
          stale.add(caller);
        }
      }
    }
  }

  private static boolean isGlobal(Field field) {
    return Modifier.isStatic(field.getModifiers())
        || Enum.class.isAssignableFrom(field.getDeclaringClass());
  }

  private static boolean isSilenced(Field field) {
    return field.isAnnotationPresent(Deterministic.class)
        || ModelMethod.isSilenced(field.getDeclaringClass());
  }

  private static String describe(Field field) {
    String kind = Modifier.isStatic(field.getModifiers()) ? "static" : "enum";
    return "the " + kind + " field " + Introspection.nameOf(field);
  }
}
