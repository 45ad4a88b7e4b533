package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.internal.LpCore;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * The model's methods that its LPs can reach, by rapid type analysis (Bacon and Sweeney, 1996): a
 * virtual call may go to any class that is in the state or that reachable code makes. A lambda
 * counts as called where it is made or, if it is in the state, by every event.
 */
final class CallGraph {
  private final ClassFiles files;
  private final Set<Class<?>> instantiated = new LinkedHashSet<>();
  private final Map<Handle, Class<?>> virtualCalls = new LinkedHashMap<>();
  private final Set<Handle> followed = new HashSet<>();
  private final Set<ModelMethod> reached = new LinkedHashSet<>();
  private final Set<ModelMethod> inEvents;
  private final ArrayDeque<ModelMethod> unread = new ArrayDeque<>();
  private final Set<Field> statics = new HashSet<>();
  private boolean initializesHashOrder;

  CallGraph(ClassFiles files, StateSample.Summary state) {
    this.files = files;
    instantiated.addAll(state.classes());
    List<Class<?>> lps = new ArrayList<>(state.classes());
    lps.removeIf(type -> !LpCore.class.isAssignableFrom(type));
    for (Class<?> type : lps) {
      reach(files.method(type, "process", "(Ldev/simkit/api/Event;)V"));
      reach(files.method(type, "receive", "(Ldev/simkit/api/Event;)V"));
    }
    for (Class<?> type : state.classes()) {
      if (type.isHidden()) {
        reachLambda(type);
      }
    }
    close();
    inEvents = new HashSet<>(reached);
    virtualCalls.clear();
    followed.clear();
    for (Class<?> type : lps) {
      reach(files.method(type, "initialize", "()V"));
      reach(files.method(type, "report", "(Ldev/simkit/api/Results;)V"));
      for (ModelMethod method : files.methodsOf(type)) {
        if (method.code.name.equals("<init>")) {
          reach(method);
        }
      }
    }
    close();
  }

  Set<ModelMethod> methods() {
    return reached;
  }

  /**
   * Returns whether an event can run it. The other phases run once, in the same order on every
   * kernel.
   */
  boolean runsInEvents(ModelMethod method) {
    return inEvents.contains(method);
  }

  /** Returns whether a static field that is read may have been given a hash table. */
  boolean initializesHashOrder() {
    return initializesHashOrder;
  }

  /** Returns the methods of the model that a call may run. */
  List<ModelMethod> targets(ModelMethod caller, Handle call) {
    Class<?> owner = files.load(caller, call.getOwner());
    Set<ModelMethod> targets = new LinkedHashSet<>();
    targets.add(files.method(owner, call.getName(), call.getDesc()));
    if (owner != null && isVirtual(call)) {
      for (Class<?> type : instantiated) {
        if (owner.isAssignableFrom(type)) {
          targets.add(files.method(type, call.getName(), call.getDesc()));
        }
      }
    }
    targets.remove(null);
    return List.copyOf(targets);
  }

  private static boolean isVirtual(Handle call) {
    return call.getTag() == Opcodes.H_INVOKEVIRTUAL || call.getTag() == Opcodes.H_INVOKEINTERFACE;
  }

  private void reach(@Nullable ModelMethod method) {
    if (method != null && !reached.contains(method) && !method.isSilenced()) {
      reached.add(method);
      unread.add(method);
    }
  }

  private void close() {
    for (ModelMethod method; (method = unread.poll()) != null; ) {
      for (Handle call : method.callsAndReferences()) {
        reachCall(method, call);
      }
      for (AbstractInsnNode instruction = method.code.instructions.getFirst();
          instruction != null;
          instruction = instruction.getNext()) {
        if (instruction.getOpcode() == Opcodes.GETSTATIC) {
          readInitializer(files.field(method, (FieldInsnNode) instruction));
        }
      }
    }
  }

  private void reachCall(ModelMethod caller, Handle call) {
    if (!followed.add(call) || (!isVirtual(call) && call.getOwner().startsWith("java/"))) {
      return;
    }
    Class<?> owner = files.load(caller, call.getOwner());
    if (owner == null) {
      return;
    }
    if (isVirtual(call)) {
      virtualCalls.put(call, owner);
    }
    if (call.getName().equals("<init>")) {
      instantiate(owner);
    }
    for (ModelMethod target : targets(caller, call)) {
      reach(target);
    }
  }

  private void instantiate(@Nullable Class<?> type) {
    if (type != null && ClassFiles.isModels(type) && instantiated.add(type)) {
      for (Map.Entry<Handle, Class<?>> call : virtualCalls.entrySet()) {
        if (call.getValue().isAssignableFrom(type)) {
          reach(files.method(type, call.getKey().getName(), call.getKey().getDesc()));
        }
      }
    }
  }

  /** Finds what a static field may hold. Its initialiser runs once, so it does no harm itself. */
  private void readInitializer(@Nullable Field field) {
    if (field == null || field.getType().isPrimitive() || !statics.add(field)) {
      return;
    }
    if (field.getType().isEnum()) {
      instantiate(field.getType());
    }
    ModelMethod initializer = files.method(field.getDeclaringClass(), "<clinit>", "()V");
    if (initializer == null) {
      return;
    }
    for (AbstractInsnNode instruction : initializer.code.instructions) {
      Handle target = ModelMethod.targetOf(instruction);
      if (instruction.getOpcode() == Opcodes.NEW) {
        instantiate(files.load(initializer, ((TypeInsnNode) instruction).desc));
      } else if (target != null) {
        initializesHashOrder |= JdkCalls.makesHashOrder(target);
        if (instruction.getOpcode() == Opcodes.INVOKEDYNAMIC
            && instruction.getNext() instanceof FieldInsnNode store
            && store.name.equals(field.getName())) {
          reach(initializer.only(instruction));
        }
      }
    }
  }

  /**
   * A lambda's class does not say which code is its own, so this takes all in its host that fit.
   */
  private void reachLambda(Class<?> lambda) {
    int end = lambda.getName().indexOf("$$Lambda");
    Class<?> host;
    try {
      host =
          Class.forName(
              lambda.getName().substring(0, Math.max(0, end)), false, lambda.getClassLoader());
    } catch (ClassNotFoundException notALambda) {
      return;
    }
    List<Type> captured = new ArrayList<>();
    for (Field field : lambda.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        captured.add(Type.getType(field.getType()));
      }
    }
    String factory =
        Type.getMethodDescriptor(
            Type.getType(lambda.getInterfaces()[0]), captured.toArray(new Type[0]));
    for (ModelMethod method : files.methodsOf(host)) {
      for (AbstractInsnNode instruction : method.code.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode site
            && site.desc.equals(factory)
            && !method.isSilenced()) {
          reach(method.only(site));
        }
      }
    }
  }
}
