package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Event;
import dev.simkit.api.internal.object.ValueType;
import dev.simkit.kernels.internal.inspection.AbstractObject.Trait;
import dev.simkit.kernels.internal.inspection.JdkMethods.Effect;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.Buffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** A call that may run code of the JDK or of SimKit's API, which is known by tables, not read. */
final class JdkCall {
  final Operation operation;
  final String name;
  final Class<?> owner;
  final Effect effect;
  final boolean isStatic;

  /** The objects that it is called on, but for those that have such a method of the model's. */
  final Variable receivers;

  /** The receivers, if it has any, and the arguments. */
  final List<Variable> operands;

  /** The type of each operand, with its type arguments. A primitive's may be any. */
  final List<Type> types = new ArrayList<>();

  final Type returned;

  /** Collections that its functions return for it to go through. */
  final Variable flattened;

  /** Collections that its functions supply for it to fill. */
  final Variable filled;

  JdkCall(ValueFlow flow, Operation operation, Class<?> named) {
    this.operation = operation;
    MethodInsnNode call = (MethodInsnNode) operation.instruction;
    name = call.name;
    isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
    Type result = load(flow, org.objectweb.asm.Type.getReturnType(call.desc));
    boolean isGeneric = mayBeGeneric(result);
    for (org.objectweb.asm.Type parameter : org.objectweb.asm.Type.getArgumentTypes(call.desc)) {
      types.add(load(flow, parameter));
      isGeneric |= mayBeGeneric(types.get(types.size() - 1));
    }
    Class<?> base = ClassFiles.baseOf(named);
    boolean mayBeDefault = base == Object.class && named != base;
    Executable found =
        (isGeneric && base != StringBuilder.class) || mayBeDefault ? find(flow, named, call) : null;
    if (found != null && found.getGenericParameterTypes().length == types.size()) {
      types.clear();
      Collections.addAll(types, found.getGenericParameterTypes());
      result = found instanceof Method method ? method.getGenericReturnType() : result;
    }
    returned = result;
    owner = mayBeDefault && found != null ? found.getDeclaringClass() : base;
    effect = JdkMethods.effectOf(owner, name, call.desc);
    receivers = flow.heap.variable();
    flattened = flow.heap.variable();
    filled = flow.heap.variable();
    operands = new ArrayList<>(operation.operands);
    if (!isStatic) {
      operands.set(0, receivers);
      types.add(0, found == null ? owner : found.getDeclaringClass());
    }
  }

  private Class<?> load(ValueFlow flow, org.objectweb.asm.Type type) {
    return Objects.requireNonNullElse(flow.files.load(operation.method.owner, type), void.class);
  }

  private static boolean mayBeGeneric(Type type) {
    return type == Object.class
        || type == Object[].class
        || rawOf(type).getTypeParameters().length > 0;
  }

  private static @Nullable Executable find(ValueFlow flow, Class<?> type, MethodInsnNode call) {
    String key = call.owner + "." + call.name + call.desc;
    if (!flow.jdkSignatures.containsKey(key)) {
      flow.jdkSignatures.put(key, Optional.ofNullable(find(type, call.name, call.desc)));
    }
    return flow.jdkSignatures.get(key).orElse(null);
  }

  /** Returns the method or constructor of the JDK or the API that a class has or inherits. */
  static @Nullable Executable find(@Nullable Class<?> type, String name, String descriptor) {
    if (type == null) {
      return null;
    }
    if (name.equals("<init>")) {
      for (Constructor<?> constructor : type.getDeclaredConstructors()) {
        if (org.objectweb.asm.Type.getConstructorDescriptor(constructor).equals(descriptor)) {
          return constructor;
        }
      }
    }
    for (Method method : ClassFiles.isModels(type) ? new Method[0] : type.getDeclaredMethods()) {
      if (method.getName().equals(name)
          && org.objectweb.asm.Type.getMethodDescriptor(method).equals(descriptor)) {
        return method;
      }
    }
    Executable inherited = find(type.getSuperclass(), name, descriptor);
    for (Class<?> face : type.getInterfaces()) {
      inherited = inherited != null ? inherited : find(face, name, descriptor);
    }
    return inherited;
  }

  static Class<?> rawOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    }
    return type instanceof Class<?> plain
        ? plain
        : type instanceof GenericArrayType ? Object[].class : Object.class;
  }

  boolean isReceiver(int operand) {
    return operand == 0 && !isStatic;
  }

  /** Returns whether it only stores, returns, compares or prints an operand, as it would any. */
  boolean takesAnyObject(int operand) {
    Type type = types.get(operand);
    return !isReceiver(operand)
        && !name.equals("arraycopy")
        && (type == Object.class
            || (type instanceof TypeVariable<?> any && rawOf(any.getBounds()[0]) == Object.class));
  }

  boolean isView() {
    return JdkMethods.VIEWS.has(name) && !operands.isEmpty() && !JdkMethods.isFunction(owner);
  }

  /** Returns whether it is known to change nothing. */
  boolean reads() {
    boolean moves =
        Buffer.class.isAssignableFrom(owner) && name.startsWith("get") && operands.size() == 1;
    return (JdkMethods.READS.has(name) && !name.startsWith("getAnd") && !moves)
        || isView()
        || owner == Event.class
        || owner == Optional.class
        || JdkMethods.isFunction(owner)
        || ValueType.of(owner) != null;
  }

  /** Returns whether it may change an object that is one of its operands. */
  boolean mayChange(int operand, AbstractObject object) {
    if (object.is(Trait.FIXED)
        || effect == Effect.MESSAGE
        || takesAnyObject(operand)
        || object.isConstant()) {
      return false;
    }
    if (isReceiver(operand)) {
      // To go through a collection changes only the iterator, which is the caller's own.
      boolean advances =
          Iterator.class.isAssignableFrom(object.type)
              && object.is(Trait.INEXACT)
              && (name.startsWith("next")
                  || name.startsWith("previous")
                  || name.equals("forEachRemaining"));
      boolean reorders = object.is(Trait.ACCESS_ORDERED) && name.matches("get|getOrDefault");
      return reorders || !(reads() || advances);
    }
    if (object.isGenerator()) {
      return true;
    }
    if (name.equals("arraycopy")) {
      return operand == 2;
    }
    if (isStatic) {
      return operand == 0
          && !reads()
          && !ClassFiles.isApi(owner)
          && !JdkMethods.isFunction(rawOf(types.get(0)));
    }
    return (object.type.isArray() && (name.startsWith("get") || name.equals("toArray")))
        || !(reads()
            || JdkMethods.CHANGES_RECEIVER.has(name)
            || JdkMethods.isFunction(rawOf(types.get(operand))));
  }

  /** Returns its name as it is written, such as {@code Math.random}. */
  @Override
  public String toString() {
    return name.equals("<init>")
        ? "new " + owner.getSimpleName()
        : owner.getSimpleName() + "." + name;
  }
}
