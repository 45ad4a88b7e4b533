package dev.simkit.kernels.internal.inspection;

import dev.simkit.kernels.internal.inspection.AbstractObject.Trait;
import dev.simkit.kernels.internal.inspection.Context.Phase;
import dev.simkit.kernels.internal.inspection.Context.Trust;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.security.ProtectionDomain;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the code that a model's LPs can reach, and the objects that each value in it may be, until
 * nothing new is learnt: a points-to analysis (Andersen, 1994) with one variable for each field.
 */
final class ValueFlow {
  final ClassFiles files;
  final Heap heap;
  final List<Operation> operations = new ArrayList<>();
  final Queue<MethodReader.Block> unread = new ArrayDeque<>();

  final FieldFlow fields;
  final Map<String, Optional<Executable>> jdkSignatures = new HashMap<>();

  private final Set<ProtectionDomain> ownCode = new HashSet<>();

  ValueFlow(ClassFiles files, boolean readsStatics) {
    this.files = files;
    heap = new Heap(files);
    fields = new FieldFlow(this, readsStatics);
  }

  void solve(StateSample.Summary state) {
    heap.add(state);
    for (Class<?> lp : state.lps()) {
      ownCode.add(lp.getProtectionDomain());
    }
    for (Class<?> lp : state.lps()) {
      start(lp, "process(Ldev/simkit/api/Event;)V", Phase.EVENT);
      start(lp, "receive(Ldev/simkit/api/Event;)V", Phase.EVENT);
      start(lp, "initialize()V", Phase.SET_UP);
      start(lp, "report(Ldev/simkit/api/Results;)V", Phase.REPORT);
      for (String signature : List.copyOf(files.methodsOf(lp).keySet())) {
        if (signature.startsWith("<init>")) {
          start(lp, signature, Phase.SET_UP);
        }
      }
    }
    while (!unread.isEmpty() || !heap.changed.isEmpty()) {
      if (unread.isEmpty()) {
        heap.changed.remove().tellWatchers();
      } else {
        unread.remove().read();
      }
    }
  }

  private void start(Class<?> lp, String signature, Phase phase) {
    ModelMethod method = files.method(lp, signature);
    if (method != null) {
      Operation entry = enter(null, new Context(phase, Trust.NONE), method, heap.objectOf(lp));
      for (Variable parameter : entry.operands.subList(1, entry.operands.size())) {
        parameter.seeNull();
        if (signature.startsWith("process(")) {
          parameter.see(heap.event);
        } else {
          heap.addAny(files.load(lp, parameter.declared), parameter);
        }
      }
    }
  }

  /** Returns whether a class comes from another jar or folder than the LPs do. */
  boolean isLibrary(Class<?> type) {
    return !ownCode.contains(type.getProtectionDomain());
  }

  /** Returns the entry of a method that is called, on an object if one is given. */
  Operation enter(
      @Nullable Operation call, Context from, ModelMethod method, @Nullable AbstractObject self) {
    Context context = from.vouchedIf(method.isVouchedFor() || (self != null && self.isVouchedFor));
    Operation entry = method.entries.get(context);
    if (entry == null) {
      MethodNode code = method.code;
      List<Variable> parameters = new ArrayList<>();
      if ((code.access & Opcodes.ACC_STATIC) == 0) {
        parameters.add(heap.variable(Type.getObjectType(Type.getInternalName(method.owner))));
      }
      for (Type type : Type.getArgumentTypes(code.desc)) {
        parameters.add(heap.variable(type));
      }
      for (Variable parameter : parameters) {
        parameter.isParameter = true;
        parameter.mayBeNull = false;
      }
      AbstractInsnNode start = new InsnNode(Opcodes.NOP);
      entry = new Operation(method, start, start, context, parameters, heap.variable(), call);
      method.entries.put(context, entry);
      operations.add(entry);
      if (code.instructions.size() == 0) {
        entry.unreadable = files.whyUnreadable(method.owner);
      } else {
        new MethodReader(this, entry).start();
      }
    }
    if (self != null) {
      entry.operands.get(0).see(self);
    }
    if (call != null && !call.children.contains(entry)) {
      call.children.add(entry);
    }
    return entry;
  }

  /** Returns the entry of a lambda that is called. It passes on what it has captured. */
  Operation enterLambda(Operation call, Context from, AbstractObject lambda) {
    Operation site = Objects.requireNonNull(lambda.site);
    Context context = from.vouchedIf(site.isVouchedFor() || lambda.isVouchedFor);
    Operation entry = lambda.entries.get(context);
    if (entry == null) {
      Object[] linkage = ((InvokeDynamicInsnNode) site.instruction).bsmArgs;
      AbstractInsnNode start = new InsnNode(Opcodes.NOP);
      entry =
          new Operation(
              site.method, site.place, start, context, new ArrayList<>(), heap.variable(), call);
      lambda.entries.put(context, entry);
      List<Variable> passed = new ArrayList<>();
      for (int i = 0; i < site.operands.size(); i++) {
        passed.add(heap.variable());
        heap.load(lambda, AbstractObject.FIRST_CAPTURED + i, passed.get(i));
      }
      entry.operands.add(heap.variable());
      Type[] erased = ((Type) linkage[0]).getArgumentTypes();
      Type[] declared = ((Type) linkage[2]).getArgumentTypes();
      for (int i = 0; i < erased.length; i++) {
        entry.operands.add(heap.variable(erased[i]));
        Class<?> type = files.load(site.method.owner, declared[i]);
        passed.add(argumentOf(lambda, entry.operands.get(i + 1), type));
      }
      Class<?> boxed = files.load(site.method.owner, ((Type) linkage[2]).getReturnType());
      heap.addAny(boxed != null && StateSample.tellsAll(boxed) ? boxed : null, entry.result);
      callReference(entry, (Handle) linkage[1], passed);
    }
    if (!call.children.contains(entry)) {
      call.children.add(entry);
    }
    return entry;
  }

  /** A kept view fails every run, so none is given to a lambda that the LP may not have. */
  private Variable argumentOf(AbstractObject lambda, Variable given, @Nullable Class<?> type) {
    Variable argument = heap.variable();
    given.flowTo(
        new Watcher() {
          @Override
          public void see(AbstractObject object) {
            if ((type == null || object.mayBeA(type))
                && !(lambda.is(Trait.GUESSED) && heap.isView(object))) {
              argument.see(object);
            }
          }
        });
    return argument;
  }

  private void callReference(Operation entry, Handle target, List<Variable> passed) {
    int opcode =
        switch (target.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKESPECIAL, Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
          default -> Opcodes.INVOKEVIRTUAL;
        };
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      passed.add(0, heap.variable());
      make(entry, files.load(entry.method.owner, target.getOwner()), passed.get(0));
      passed.get(0).flowTo(entry.result);
    }
    MethodInsnNode call =
        new MethodInsnNode(opcode, target.getOwner(), target.getName(), target.getDesc());
    Variable result = heap.variable(Type.getReturnType(call.desc));
    result.flowTo(entry.result);
    apply(
        entry,
        new Operation(entry.method, entry.place, call, entry.context, passed, result, entry));
  }

  /** Adds an operation that has been reached, and connects its operands to its result. */
  void apply(Operation entry, Operation operation) {
    entry.children.add(operation);
    operations.add(operation);
    List<Variable> operands = operation.operands;
    Variable result = operation.result;
    Class<?> type = files.load(operation.method.owner, result.declared);
    switch (operation.opcode()) {
      case Opcodes.NEW, Opcodes.NEWARRAY, Opcodes.ANEWARRAY -> make(operation, type, result);
      case Opcodes.MULTIANEWARRAY -> {
        for (Variable level = result;
            type != null && type.isArray();
            type = type.getComponentType()) {
          make(operation, type, level);
          level = heap.slot(level.objects.get(0), 0);
        }
      }
      case Opcodes.LDC -> addConstant(operation, type);
      case Opcodes.AALOAD -> heap.load(operands.get(0), 0).flowTo(result);
      case Opcodes.AASTORE ->
          heap.store(operands.get(0), 0, SourceType.narrow(heap, operands.get(1)));
      case Opcodes.ATHROW -> operands.get(0).flowTo(heap.thrown);
      case Opcodes.CHECKCAST -> {
        Heap.cast(operands.get(0), type, result);
        result.isVouchedFor = operands.get(0).isVouchedFor;
        // It may come from where no code is seen, such as another process.
        heap.addAny(type != null && ClassFiles.isModels(type) ? type : null, result);
      }
      case Opcodes.GETSTATIC, Opcodes.PUTSTATIC, Opcodes.GETFIELD, Opcodes.PUTFIELD ->
          fields.access(operation);
      case Opcodes.INVOKEDYNAMIC -> link(operation, type);
      default -> {
        if (operation.instruction instanceof MethodInsnNode) {
          Dispatch.start(this, operation);
        }
      }
    }
  }

  private void make(Operation operation, @Nullable Class<?> type, Variable result) {
    if (type != null) {
      AbstractObject made = heap.objectOf(type);
      if (made.disorder == null && HashOrder.isHashTable(type)) {
        made.disorder = "the " + type.getSimpleName() + " that " + operation.method + " makes";
      }
      AbstractInsnNode length = operation.place.getPrevious();
      boolean isOneArray = type.isArray() && operation.opcode() != Opcodes.MULTIANEWARRAY;
      if (isOneArray && length != null && length.getOpcode() == Opcodes.ICONST_0) {
        made.traits.add(Trait.FIXED);
      }
      result.see(made);
    }
  }

  /** A class leads to its objects; an enum's constants may each have a class of their own. */
  private void addConstant(Operation load, @Nullable Class<?> type) {
    heap.addAny(type, load.result);
    if (((LdcInsnNode) load.instruction).cst instanceof Type literal) {
      Class<?> named = files.load(load.method.owner, literal);
      boolean hasBodies =
          named != null && named.isEnum() && !Modifier.isFinal(named.getModifiers());
      Variable objects =
          named != null && hasBodies ? fields.constantsOf(named, load) : heap.variable();
      heap.addAny(named == Object.class ? null : named, objects);
      heap.store(load.result, 0, objects);
    }
  }

  /** Takes an {@code invokedynamic}: a lambda, a concatenation, a record's method or a switch. */
  private void link(Operation operation, @Nullable Class<?> type) {
    InvokeDynamicInsnNode site = (InvokeDynamicInsnNode) operation.instruction;
    switch (site.bsm.getOwner()) {
      case "java/lang/invoke/LambdaMetafactory" ->
          heap.addLambda(operation, type == null ? Object.class : type);
      case "java/lang/invoke/StringConcatFactory" -> {
        heap.addAny(type, operation.result);
        ObjectMethodCall text = new ObjectMethodCall(this, operation, "toString", operation.result);
        for (Variable part : operation.operands) {
          SourceType.narrow(heap, part).flowTo(text);
        }
      }
      case "java/lang/runtime/ObjectMethods" -> {
        heap.addAny(type, operation.result);
        ObjectMethodCall call = new ObjectMethodCall(this, operation, site.name, operation.result);
        for (Object component : site.bsmArgs) {
          if (component instanceof Handle getter) {
            Field field = files.field(operation.method.owner, getter.getName());
            fields.load(operation.operands.get(0), Objects.requireNonNull(field), call);
          }
        }
      }
      case "java/lang/runtime/SwitchBootstraps" -> {}
      default -> operation.unreadable = "it is linked only as it runs";
    }
  }
}
