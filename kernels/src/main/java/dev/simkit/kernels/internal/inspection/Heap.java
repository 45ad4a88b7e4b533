package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Event;
import dev.simkit.api.Message;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.kernels.internal.inspection.AbstractObject.Trait;
import dev.simkit.kernels.internal.inspection.Context.Phase;
import dev.simkit.kernels.internal.inspection.Context.Trust;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * What fields and collections may hold. A field has one variable for all objects of its class. It
 * starts with what its declared type tells, and with what the state really has in it.
 */
final class Heap {
  private static final Type OBJECT = Type.getType(Object.class);

  /** The variables whose watchers have not heard all. */
  final Queue<Variable> changed = new ArrayDeque<>();

  final Map<Field, Variable> fields = new LinkedHashMap<>();
  final Variable payloads = variable();
  final Variable thrown = variable();

  /** The steps of processes. */
  final Variable steps = variable();

  /** The event that {@code Lp.process} is given. */
  final AbstractObject event = new AbstractObject(Event.class);

  private final ClassFiles files;
  private final Map<Class<?>, AbstractObject> byClass = new HashMap<>();

  Heap(ClassFiles files) {
    this.files = files;
  }

  /** Returns whether the kernel reuses an object for later calls. */
  boolean isView(AbstractObject object) {
    return object.original == event || object.type == Message.class;
  }

  Variable variable() {
    return variable(OBJECT);
  }

  Variable variable(Type declared) {
    return new Variable(declared, changed);
  }

  /** Returns an object of a class: the same for all of the model's and for values, or else anew. */
  AbstractObject objectOf(Class<?> type) {
    AbstractObject object = byClass.get(type);
    if (object == null) {
      object = new AbstractObject(type);
      object.isVouchedFor = ClassFiles.isVouchedFor(type);
      if (ClassFiles.isModels(type) && HashOrder.isHashTable(type)) {
        object.disorder = "a " + Introspection.nameOf(type);
      }
      if (ClassFiles.isModels(type) || (!type.isArray() && StateSample.tellsAll(type))) {
        byClass.put(type, object);
      }
    }
    return object;
  }

  /** Adds to a variable an object of which only a declared type is known. */
  void addAny(@Nullable Class<?> type, Variable to) {
    if (type == null || type.isPrimitive()) {
      return;
    }
    boolean isFinal = Modifier.isFinal(type.getModifiers());
    if (isFinal || !ClassFiles.isModels(type)) {
      AbstractObject object = objectOf(type);
      if (!isFinal || type == Object[].class) {
        object.traits.add(Trait.INEXACT);
      }
      if (type.isArray() && type != Object[].class) {
        addAny(type.getComponentType(), slot(object, 0));
      }
      to.see(object);
    }
  }

  Variable field(Field field) {
    Variable held = fields.get(field);
    if (held == null) {
      held = variable();
      fields.put(field, held);
      if (isKnownByType(field)) {
        addAny(field.getType(), held);
      }
    }
    return held;
  }

  /** A static array is looked at too: if it is empty, to share it does no harm. */
  static boolean isKnownByType(Field field) {
    return StateSample.tellsAll(field.getType())
        && !(field.getType().isArray()
            && Modifier.isStatic(field.getModifiers())
            && !Introspection.isClosed(field.getDeclaringClass()));
  }

  Variable slot(AbstractObject object, int index) {
    Variable slot = object.slots.get(index);
    if (slot == null) {
      slot = variable();
      object.slots.put(index, slot);
    }
    return slot;
  }

  /** Has what is in a place flow on, as reached through a static field or what is vouched for. */
  static void pass(Variable from, @Nullable Field root, boolean vouched, Watcher to) {
    from.flowTo(
        root == null && !vouched
            ? to
            : new Watcher() {
              @Override
              public void see(AbstractObject object) {
                to.see(object.reached(root, vouched));
              }
            });
  }

  void load(AbstractObject holder, int index, Watcher to) {
    // What a function returns is no part of it.
    Field root = index == AbstractObject.RESULT ? null : holder.root;
    pass(slot(holder, index), root, holder.isVouchedFor, to);
  }

  Variable load(Variable holders, int index) {
    Variable loaded = variable();
    holders.flowTo(
        new Watcher() {
          @Override
          public void see(AbstractObject holder) {
            load(holder, index, loaded);
          }
        });
    return loaded;
  }

  void store(Variable holders, int index, Variable value) {
    holders.flowTo(
        new Watcher() {
          @Override
          public void see(AbstractObject holder) {
            if (!holder.isValue && !(holder.type.isArray() && holder.is(Trait.FIXED))) {
              value.flowTo(slot(holder, index));
            }
          }
        });
  }

  static void cast(Variable from, @Nullable Class<?> type, Variable to) {
    from.flowTo(
        new Watcher() {
          @Override
          public void see(AbstractObject object) {
            if (type == null || object.mayBeA(type)) {
              to.see(object);
            }
          }
        });
  }

  /** Adds what the LPs or a static field were found to hold. */
  void add(StateSample.Summary state) {
    for (Field field : Findings.sorted(state.held().keySet())) {
      add(field, "", Objects.requireNonNull(state.held().get(field)), field(field));
    }
  }

  private void add(
      Field field, String path, Map<String, Map<Class<?>, Set<Trait>>> paths, Variable place) {
    Map<Class<?>, Set<Trait>> found = paths.getOrDefault(path, Map.of());
    Variable objects = variable();
    for (Class<?> type : Findings.sorted(found.keySet())) {
      if (type.isHidden() && ClassFiles.isModels(type) && addLambdas(type, field, place)) {
        continue;
      }
      AbstractObject object = objectOf(type);
      object.traits.addAll(Objects.requireNonNull(found.get(type)));
      if (object.is(Trait.HASH_ORDERED) && object.disorder == null) {
        object.disorder = (path.isEmpty() ? "" : "a table in ") + Introspection.nameOf(field);
      }
      objects.see(object);
    }
    objects.flowTo(place);
    for (int index = 0; index <= AbstractObject.FUNCTIONS; index++) {
      if (paths.containsKey(path + index)) {
        Variable inner = variable();
        add(field, path + index, paths, inner);
        store(objects, index, inner);
      }
    }
    if (path.length() == StateSample.MAX_DEPTH) {
      store(objects, 0, place);
      store(objects, 1, place);
    }
    if (paths.containsKey(path + AbstractObject.FUNCTIONS)) {
      // Which of a comparator's functions is given what is not known, but types sort that out.
      Variable functions = load(objects, AbstractObject.FUNCTIONS);
      Variable arguments = load(objects, 0);
      load(functions, AbstractObject.RESULT).flowTo(arguments);
      store(functions, 0, arguments);
      store(functions, 1, arguments);
    }
  }

  /**
   * A lambda's class does not say which code is its own, so this takes all in its host that fit.
   * Returns whether there are any.
   */
  private boolean addLambdas(Class<?> lambda, Field holder, Variable place) {
    int end = lambda.getName().indexOf("$$Lambda");
    Class<?> host = end < 0 ? null : files.load(lambda, lambda.getName().substring(0, end));
    if (host == null) {
      return false;
    }
    List<Variable> captured = new ArrayList<>();
    StringBuilder factory = new StringBuilder("(");
    for (Field field; (field = files.field(lambda, "arg$" + (captured.size() + 1))) != null; ) {
      captured.add(field(field));
      factory.append(Type.getDescriptor(field.getType()));
    }
    Class<?> face = lambda.getInterfaces()[0];
    String descriptor = factory.append(')').append(Type.getDescriptor(face)).toString();
    List<Operation> fitting = new ArrayList<>();
    List<Operation> likely = new ArrayList<>();
    for (ModelMethod method : files.methodsOf(host).values()) {
      for (AbstractInsnNode at : method.code.instructions) {
        if (at instanceof InvokeDynamicInsnNode site
            && site.desc.equals(descriptor)
            && !method.code.name.equals("$deserializeLambda$")) {
          if (site.getNext() instanceof FieldInsnNode store
              && store.name.equals(holder.getName())
              && Modifier.isStatic(holder.getModifiers())
              && Modifier.isFinal(holder.getModifiers())) {
            return true; // The static initialiser shows which it is.
          }
          Context context = new Context(Phase.SET_UP, Trust.NONE).vouchedIf(method.isVouchedFor());
          Operation making = new Operation(method, site, site, context, captured, place, null);
          fitting.add(making);
          if (!isForAnotherUse(host, site, holder)) {
            likely.add(making);
          }
        }
      }
    }
    List<Operation> sites = likely.isEmpty() ? fitting : likely;
    for (Operation site : sites) {
      addLambda(site, face).traits.addAll(sites.size() > 1 ? Set.of(Trait.GUESSED) : Set.of());
    }
    return !fitting.isEmpty();
  }

  /** Returns whether a lambda makes LPs, or goes straight to a stream or to another field. */
  private boolean isForAnotherUse(Class<?> host, InvokeDynamicInsnNode site, Field holder) {
    Class<?> result = files.load(host, ((Type) site.bsmArgs[2]).getReturnType());
    AbstractInsnNode use = site.getNext();
    return (result != null && LpCore.class.isAssignableFrom(result))
        || (use instanceof MethodInsnNode call && call.owner.endsWith("Stream"))
        || (use.getOpcode() == Opcodes.PUTFIELD
            && !((FieldInsnNode) use).name.equals(holder.getName()));
  }

  /** Adds to an operation's result the lambda that it makes. */
  AbstractObject addLambda(Operation site, Class<?> face) {
    AbstractObject lambda = new AbstractObject(face);
    lambda.site = site;
    for (int i = 0; i < site.operands.size(); i++) {
      site.operands.get(i).flowTo(slot(lambda, AbstractObject.FIRST_CAPTURED + i));
    }
    site.result.see(lambda);
    return lambda;
  }
}
