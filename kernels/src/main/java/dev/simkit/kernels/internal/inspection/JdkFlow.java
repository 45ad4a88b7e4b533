package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Message;
import dev.simkit.kernels.internal.inspection.AbstractObject.Trait;
import dev.simkit.kernels.internal.inspection.JdkMethods.Effect;
import dev.simkit.kernels.internal.inspection.JdkMethods.Names;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows objects through a {@link JdkCall}, and to the model's code that it calls back. A generic
 * method can only give out as a {@code T} what it was given as one, so its signature tells all.
 */
final class JdkFlow {
  /** With lists, deques and iterators, they compare only what they are given as an Object. */
  private static final Names HOLDERS =
      new Names(
          "java.util.Optional java.util.Map$Entry java.util.Objects java.util.function.* java.util.concurrent.atomic.*");

  private final ValueFlow flow;
  private final Heap heap;
  private final JdkCall call;
  private final Operation operation;

  /** For each type variable, what the arguments bring; and that with what the receivers hold. */
  private final Map<Type, Variable> given = new HashMap<>();

  private final Map<Type, Variable> all = new HashMap<>();
  private @Nullable ObjectMethodCall comparison;

  JdkFlow(ValueFlow flow, JdkCall call) {
    this.flow = flow;
    this.call = call;
    heap = flow.heap;
    operation = call.operation;
  }

  void start() {
    if (call.effect == Effect.TEXT || call.effect == Effect.MESSAGE) {
      callObjectMethod("toString");
    } else if (call.name.equals("hashCode")
        || call.name.equals("hash")
        || call.name.equals("deepHashCode")) {
      callObjectMethod("hashCode");
    } else if (compares()) {
      comparison = new ObjectMethodCall(flow, operation, "compareTo", heap.variable());
    }
    for (int i = 0; i < call.operands.size(); i++) {
      Variable operand = call.operands.get(i);
      Type type = call.types.get(i);
      Class<?> raw = JdkCall.rawOf(type);
      if (!operand.isReference() || raw == String.class || raw == StringBuilder.class) {
        continue;
      }
      if (!call.isReceiver(i) || JdkMethods.isFunction(raw)) {
        take(operand, type);
      }
      if (comparison != null && (raw == Object.class || raw == Object[].class)) {
        (raw.isArray() ? heap.load(operand, 0) : operand).flowTo(comparison);
      }
      boolean isApiObject = ClassFiles.isApi(raw) && !JdkMethods.isFunction(raw);
      boolean isNew = call.isReceiver(i) && call.name.equals("<init>");
      if (raw != Object.class && !raw.isArray() && !isApiObject && !isNew) {
        operand.flowTo(new Callback(flow, call, raw, call.isReceiver(i)));
      }
    }
    giveResult();
    moveUntypedItems();
  }

  /** Returns whether it may look objects up or sort them. */
  private boolean compares() {
    Class<?> owner = call.owner;
    boolean onlyHolds =
        List.class.isAssignableFrom(owner)
            || Deque.class.isAssignableFrom(owner)
            || Iterator.class.isAssignableFrom(owner)
            || HOLDERS.has(owner.getName());
    return owner.getName().startsWith("java.util.")
        && !call.isView()
        && (!onlyHolds
            || call.types.contains(Object.class)
            || call.name.equals("sort")
            || call.name.endsWith("All"));
  }

  private void callObjectMethod(String name) {
    Variable text = heap.variable();
    ObjectMethodCall parts = new ObjectMethodCall(flow, operation, name, text);
    parts.isDeep = call.name.startsWith("deep");
    for (int i = call.isStatic ? 0 : 1; i < call.operands.size(); i++) {
      Variable operand = call.operands.get(i);
      Class<?> type = JdkCall.rawOf(call.types.get(i));
      if (type == Iterable.class) {
        // String.join prints the items, in their order, and never the collection itself.
        operand.flowTo(
            new Watcher() {
              @Override
              public void see(AbstractObject items) {
                parts.takeApart(items);
              }
            });
      } else {
        (type.isArray() ? heap.load(operand, 0) : SourceType.narrow(heap, operand)).flowTo(parts);
      }
    }
    if (!call.isStatic && (call.name.equals(name) || call.owner == String.class)) {
      call.receivers.flowTo(
          new Watcher() {
            @Override
            public void see(AbstractObject receiver) {
              parts.inherit(receiver);
            }
          });
    }
    if (call.effect == Effect.TEXT && call.returned == String.class) {
      text.flowTo(operation.result);
    } else if (call.effect == Effect.TEXT) {
      heap.store(call.receivers, 0, text);
    }
  }

  private void giveResult() {
    Class<?> raw = JdkCall.rawOf(call.returned);
    boolean isBuilder =
        !call.isStatic
            && raw == call.owner
            && (call.effect == Effect.TEXT || raw == StringBuilder.class);
    Variable result = call.name.equals("<init>") ? call.receivers : operation.result;
    if (isBuilder && raw != String.class) {
      operation.operands.get(0).flowTo(result);
    } else if (call.name.equals("clone") && !call.isStatic) {
      call.receivers.flowTo(new Derived(null));
    } else if (call.isView() || BaseStream.class.isAssignableFrom(raw)) {
      Variable made = give(call.returned, false);
      if (call.operands.isEmpty() || !call.isView()) {
        made.flowTo(result);
      }
      if (!call.operands.isEmpty() && !call.name.equals("sorted")) {
        call.operands
            .get(0)
            .flowTo(new Derived(made.objects.isEmpty() ? null : made.objects.get(0)));
      }
    } else if (operation.result.isReference()) {
      give(call.returned, true).flowTo(result);
    }
    for (int i = 0; i < call.operands.size(); i++) {
      if (JdkMethods.isFunction(JdkCall.rawOf(call.types.get(i)))
          && (call.name.equals("<init>") || JdkMethods.isFunction(raw))) {
        heap.store(result, AbstractObject.FUNCTIONS, call.operands.get(i));
      }
    }
  }

  /** Gives a view, stream or clone what is known of the object that it is of. */
  private final class Derived implements Watcher {
    private final @Nullable AbstractObject made;
    private final Map<Class<?>, AbstractObject> clones = new HashMap<>();

    Derived(@Nullable AbstractObject made) {
      this.made = made;
    }

    @Override
    public void see(AbstractObject of) {
      AbstractObject result = of;
      if (call.name.equals("clone")) {
        clones.putIfAbsent(of.type, heap.objectOf(of.type));
        result = Objects.requireNonNull(clones.get(of.type));
        result.traits.addAll(of.is(Trait.INEXACT) ? Set.of(Trait.INEXACT) : Set.of());
        for (int slot : List.of(0, 1, AbstractObject.FUNCTIONS)) {
          heap.load(of, slot, heap.slot(result, slot));
        }
        result = result.variant(of.disorder, null, of.isVouchedFor);
      } else if (made != null && !(call.isView() && made.type.isAssignableFrom(of.type))) {
        // To ask for an iterator is the use that shows an order.
        String disorder =
            Iterator.class.isAssignableFrom(made.type) || of.type == String.class
                ? null
                : of.disorder;
        result =
            made.variant(
                disorder, call.isView() && !of.is(Trait.FIXED) ? of.root : null, of.isVouchedFor);
      }
      operation.result.see(result);
    }
  }

  /** Takes the few methods whose signatures do not say where objects go. */
  private void moveUntypedItems() {
    List<Variable> operands = operation.operands;
    Variable last = operands.isEmpty() ? operation.result : operands.get(operands.size() - 1);
    switch (call.name) {
      case "arraycopy" -> heap.store(operands.get(2), 0, heap.load(operands.get(0), 0));
      case "fill" -> heap.store(operands.get(0), 0, last);
      case "cast" -> last.flowTo(operation.result);
      case "joining" ->
          heap.store(operation.result, AbstractObject.RESULT, heap.load(operation.result, 0));
      case "toArray" -> {
        heap.store(operation.result, 0, heap.load(call.receivers, 0));
        if (last.declared.getDescriptor().startsWith("[")) {
          heap.store(last, 0, heap.load(call.receivers, 0));
        }
      }
      case "payload" -> {
        if (call.owner == Message.class) {
          last.flowTo(heap.payloads);
        } else {
          heap.payloads.flowTo(operation.result);
        }
      }
      default -> {}
    }
  }

  private Variable given(TypeVariable<?> variable) {
    Variable brought = given.get(variable);
    if (brought == null) {
      Variable held = heap.variable();
      brought = heap.variable();
      given.put(variable, brought);
      all.put(variable, held);
      brought.flowTo(held);
      if (variable.getGenericDeclaration() instanceof Class<?> owner
          && !JdkMethods.isFunction(owner)) {
        int slot = List.of(owner.getTypeParameters()).indexOf(variable);
        heap.load(call.receivers, slot).flowTo(held);
        if (!call.reads()) {
          heap.store(call.receivers, slot, brought);
        }
      }
      if (variable.getBounds()[0] instanceof ParameterizedType bound
          && isContainer(JdkCall.rawOf(bound))) {
        take(held, bound);
        held.flowTo(call.filled);
      }
      // The JDK calls a map's values V, and does not compare them.
      if (comparison != null && !variable.getName().equals("V")) {
        held.flowTo(comparison);
      }
    }
    return brought;
  }

  private static boolean isContainer(Class<?> type) {
    return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
  }

  /** Has objects go into the call as some type. */
  private void take(Variable from, Type type) {
    Class<?> raw = JdkCall.rawOf(type);
    if (type instanceof TypeVariable<?> variable) {
      from.flowTo(given(variable));
    } else if (type instanceof WildcardType wildcard) {
      take(from, boundOf(wildcard));
    } else if (JdkMethods.isFunction(raw)) {
      connectFunction(from, type, true);
    } else {
      Type[] arguments = argumentsOf(type);
      for (int i = 0; i < Math.min(arguments.length, 2); i++) {
        boolean isSuper =
            arguments[i] instanceof WildcardType any && any.getLowerBounds().length > 0;
        if (!isSuper) {
          take(heap.load(from, i), arguments[i]);
        }
        if (isSuper
            || (arguments[i] instanceof TypeVariable
                && !call.reads()
                && call.effect == Effect.NONE)) {
          heap.store(from, i, give(arguments[i], false));
        }
      }
    }
  }

  /** Returns the objects that come out of the call as some type. */
  private Variable give(Type type, boolean isNew) {
    if (type instanceof TypeVariable<?> variable) {
      given(variable);
      return Objects.requireNonNull(all.get(variable));
    }
    if (type instanceof WildcardType wildcard) {
      return give(boundOf(wildcard), isNew);
    }
    Class<?> raw = JdkCall.rawOf(type);
    Variable made = heap.variable();
    heap.addAny(raw, made);
    if (isNew && isContainer(raw) && !made.objects.isEmpty()) {
      HashOrder.describeResult(call, made.objects.get(0));
    }
    if (JdkMethods.isFunction(raw)) {
      connectFunction(made, type, false);
    } else {
      Type[] arguments = argumentsOf(type);
      for (int i = 0; i < Math.min(arguments.length, 2); i++) {
        heap.store(made, i, give(arguments[i], false));
      }
    }
    return made;
  }

  /** Connects the arguments and results of functions that the call is given, or that it makes. */
  private void connectFunction(Variable functions, Type type, boolean isGiven) {
    String name = JdkCall.rawOf(type).getSimpleName();
    Type[] arguments = argumentsOf(type);
    boolean hasResult =
        name.endsWith("Supplier")
            || name.endsWith("Operator")
            || name.equals("Collector")
            || (name.endsWith("Function") && !name.startsWith("To"));
    int inputs = arguments.length - (hasResult && !name.endsWith("Operator") ? 1 : 0);
    for (int slot = 0; slot < 2 && inputs > 0; slot++) {
      Type input = arguments[Math.min(slot, inputs - 1)];
      if (isGiven) {
        heap.store(functions, slot, give(input, false));
      } else {
        take(heap.load(functions, slot), input);
      }
    }
    if (hasResult && arguments.length > 0) {
      Type output = arguments[arguments.length - 1];
      if (isGiven) {
        Variable results = heap.load(functions, AbstractObject.RESULT);
        take(results, output);
        if (call.name.startsWith("flatMap")) {
          results.flowTo(call.flattened);
        }
      } else {
        heap.store(functions, AbstractObject.RESULT, give(output, true));
      }
    }
  }

  private static Type boundOf(WildcardType wildcard) {
    Type[] lower = wildcard.getLowerBounds();
    return lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0];
  }

  private static Type[] argumentsOf(Type type) {
    if (type instanceof GenericArrayType array) {
      return new Type[] {array.getGenericComponentType()};
    }
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()
        : JdkCall.rawOf(type).getTypeParameters();
  }
}
