package dev.simkit.kernels.internal.inspection;

import dev.simkit.kernels.internal.inspection.Context.Phase;
import dev.simkit.kernels.internal.inspection.Context.Trust;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;

/**
 * Follows objects through fields. What is read from a static or enum field is marked as shared, and
 * the first use of a static field reaches the code that initialises it.
 */
final class FieldFlow {
  /** What the static fields were found to hold. */
  final Map<Field, StateSample.Summary> sampled = new HashMap<>();

  private final ValueFlow flow;
  private final Heap heap;
  private final boolean readsStatics;

  /** For the entry of each static initialiser, the fields whose statements count. */
  private final Map<Operation, Set<Field>> used = new HashMap<>();

  /** And the statements of the other fields. */
  private final Map<Operation, Map<Field, List<Operation>>> unused = new HashMap<>();

  FieldFlow(ValueFlow flow, boolean readsStatics) {
    this.readsStatics = readsStatics;
    this.flow = flow;
    heap = flow.heap;
  }

  /** Returns whether all LPs share a field, as it is static or an enum's. */
  static boolean isGlobal(Field field) {
    return Modifier.isStatic(field.getModifiers())
        || Enum.class.isAssignableFrom(field.getDeclaringClass());
  }

  /** Applies a statement. One that initialises a field is vouched for or used with that field. */
  void addStatement(Operation entry, List<Operation> statement) {
    Operation last = statement.isEmpty() ? entry : statement.get(statement.size() - 1);
    String method = entry.method.code.name;
    boolean initialises =
        last.opcode() == (method.equals("<init>") ? Opcodes.PUTFIELD : Opcodes.PUTSTATIC);
    Field field = initialises && method.startsWith("<") ? fieldOf(last) : null;
    boolean waits =
        field != null
            && field.getDeclaringClass() == entry.method.owner
            && used.containsKey(entry)
            && !used.get(entry).contains(field);
    for (Operation operation : statement) {
      operation.context =
          operation.context.vouchedIf(field != null && ClassFiles.isVouchedFor(field));
      if (waits) {
        statementsOf(entry, Objects.requireNonNull(field)).add(operation);
      } else {
        flow.apply(entry, operation);
      }
    }
  }

  private List<Operation> statementsOf(Operation entry, Field field) {
    unused.putIfAbsent(entry, new HashMap<>());
    unused.get(entry).putIfAbsent(field, new ArrayList<>());
    return Objects.requireNonNull(unused.get(entry).get(field));
  }

  private @Nullable Field fieldOf(Operation operation) {
    FieldInsnNode access = (FieldInsnNode) operation.instruction;
    return flow.files.field(flow.files.load(operation.method.owner, access.owner), access.name);
  }

  void access(Operation operation) {
    Field field = fieldOf(operation);
    operation.field = field;
    Variable result = operation.result;
    int opcode = operation.opcode();
    if (field == null) {
      FieldInsnNode access = (FieldInsnNode) operation.instruction;
      if (flow.files.load(operation.method.owner, access.owner) != null
          && (opcode <= Opcodes.PUTSTATIC || access.desc.length() > 1)) {
        operation.unreadable = "a class that its fields need is absent";
      }
    } else if (opcode == Opcodes.PUTSTATIC || opcode == Opcodes.PUTFIELD) {
      Variable value = operation.operands.get(operation.operands.size() - 1);
      if (value.isReference()) {
        value.flowTo(heap.field(field));
      }
    } else if (!ClassFiles.isModels(field.getDeclaringClass())) {
      heap.addAny(field.getType(), result);
    } else if (isGlobal(field)) {
      loadGlobal(operation, field);
    } else if (result.isReference()) {
      result.isVouchedFor = ClassFiles.isVouchedFor(field);
      load(operation.operands.get(0), field, result);
    }
  }

  void load(Variable holders, Field field, Watcher to) {
    boolean vouched = ClassFiles.isVouchedFor(field);
    Variable held = heap.field(field);
    holders.flowTo(
        new Watcher() {
          @Override
          public void see(AbstractObject holder) {
            Heap.pass(held, holder.root, vouched || holder.isVouchedFor, to);
          }
        });
  }

  private void loadGlobal(Operation load, Field field) {
    Class<?> owner = field.getDeclaringClass();
    if (load.opcode() == Opcodes.GETSTATIC) {
      use(field, load);
    } else {
      constantsOf(owner.isEnum() ? owner : owner.getSuperclass(), load);
    }
    // An iterator that a library keeps for all its callers is an empty one.
    boolean isEmpty = Iterator.class.isAssignableFrom(field.getType()) && flow.isLibrary(owner);
    boolean isShared =
        !field.isSynthetic() && !isEmpty && load.context.phase() != Phase.STATIC_INITIALISER;
    load.result.isVouchedFor = load.result.isReference() && ClassFiles.isVouchedFor(field);
    Heap.pass(heap.field(field), isShared ? field : null, load.result.isVouchedFor, load.result);
  }

  /** Uses all constants of an enum, and returns them. */
  Variable constantsOf(Class<?> enumeration, Operation user) {
    Variable constants = heap.variable();
    for (Field constant : enumeration.getDeclaredFields()) {
      if (constant.isEnumConstant() && ClassFiles.isModels(enumeration)) {
        use(constant, user);
        heap.field(constant).flowTo(constants);
      }
    }
    return constants;
  }

  /** Finds what a static field holds, and what its initialiser does. */
  private void use(Field field, Operation user) {
    if (field.isSynthetic()
        && (field.getType() == int[].class || field.getType() == boolean.class)) {
      return; // It is the compiler's, for a switch or for assertions.
    }
    if (!Heap.isKnownByType(field) && !sampled.containsKey(field)) {
      sampled.put(
          field,
          readsStatics ? StateSample.of(field) : new StateSample.Summary(Set.of(), Map.of()));
      heap.add(sampled.get(field));
    }
    ModelMethod initialiser = flow.files.method(field.getDeclaringClass(), "<clinit>()V");
    if (initialiser != null) {
      Context context = new Context(Phase.STATIC_INITIALISER, Trust.NONE);
      boolean vouched = user.isVouchedFor() || ClassFiles.isVouchedFor(field);
      Operation entry = flow.enter(user, context.vouchedIf(vouched), initialiser, null);
      used.putIfAbsent(entry, new HashSet<>());
      if (used.get(entry).add(field)) {
        for (Operation operation : statementsOf(entry, field)) {
          flow.apply(entry, operation);
        }
      }
    }
  }
}
