package dev.simkit.kernels.internal.inspection;

import dev.simkit.kernels.internal.inspection.Context.Phase;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the types whose objects the model tells apart by identity. */
final class Comparisons {
  private final ValueFlow flow;
  private final Findings findings;
  private final Map<Class<?>, String> types = new LinkedHashMap<>();

  private Comparisons(ValueFlow flow) {
    this.flow = flow;
    findings = new Findings(flow);
  }

  static Map<Class<?>, String> in(ValueFlow flow) {
    Comparisons found = new Comparisons(flow);
    for (Operation operation : flow.operations) {
      if (!operation.isVouchedFor() && operation.context.phase() != Phase.STATIC_INITIALISER) {
        found.check(operation);
      }
    }
    return Collections.unmodifiableMap(found.types);
  }

  private void check(Operation operation) {
    List<Variable> operands = operation.operands;
    JdkCall call = operation.jdkCall;
    if (operation.opcode() == Opcodes.IF_ACMPEQ || operation.opcode() == Opcodes.IF_ACMPNE) {
      if (!isShortcut(operation)) {
        compare(operation, operands.get(0).origin(), operands.get(1).origin(), "with ==");
      }
    } else if (call != null && call.name.contains("ompareAnd") && call.types.size() > 2) {
      Variable expected = operands.get(operands.size() - 2);
      compare(operation, expected, expected, "by identity (" + call + ")");
    } else if (call != null) {
      for (AbstractObject table : call.receivers.objects) {
        if (IdentityHashMap.class.isAssignableFrom(table.type) && !table.isVouchedFor) {
          add(operation, Object.class, "in an IdentityHashMap");
        }
      }
    }
  }

  private void compare(Operation operation, Variable one, Variable other, String how) {
    Class<?> first = flow.files.load(operation.method.owner, one.declared);
    Class<?> second = flow.files.load(operation.method.owner, other.declared);
    if (first == null || second == null || one.isNull() || other.isNull()) {
      return;
    }
    if (first != Object.class || second != Object.class) {
      add(operation, narrower(first, second), how);
    } else if (one.objects.isEmpty() && other.objects.isEmpty()) {
      add(operation, Object.class, how);
    } else {
      // Generic code declares nothing, so what reaches it must tell.
      for (AbstractObject left : one.objects.isEmpty() ? other.objects : one.objects) {
        for (AbstractObject right : other.objects.isEmpty() ? one.objects : other.objects) {
          if (left.mayBeA(right.type) || right.mayBeA(left.type)) {
            add(operation, narrower(left.type, right.type), how);
          }
        }
      }
    }
  }

  private static Class<?> narrower(Class<?> one, Class<?> other) {
    return one.isAssignableFrom(other)
            || (one.isInterface() && other != Object.class && !other.isAssignableFrom(one))
        ? other
        : one;
  }

  private void add(Operation operation, Class<?> type, String how) {
    if (!Enum.class.isAssignableFrom(type) && type != Class.class && !types.containsKey(type)) {
      types.put(type, findings.clause(operation, "compares objects " + how));
    }
  }

  /**
   * Returns whether a comparison only saves the work of an {@code equals} that would say the same.
   */
  private static boolean isShortcut(Operation comparison) {
    JumpInsnNode jump = (JumpInsnNode) comparison.instruction;
    Operation entry = Objects.requireNonNull(comparison.parent);
    boolean jumpsIfSame = jump.getOpcode() == Opcodes.IF_ACMPEQ;
    AbstractInsnNode ifSame = jumpsIfSame ? jump.label : jump.getNext();
    boolean returnsTrue =
        ifSame.getOpcode() == Opcodes.ICONST_1 && ifSame.getNext().getOpcode() == Opcodes.IRETURN;
    MethodNode code = comparison.method.code;
    if (code.name.equals("equals")
        && entry.operands.size() == 2
        && comparison.operands.containsAll(entry.operands)) {
      // An equals that does nothing else is no shortcut.
      return entry.children.size() > 1;
    }
    for (Operation next : entry.children) {
      if (next.instruction instanceof MethodInsnNode call
          && call.name.equals("equals")
          && next.operands.size() == 2
          && areSame(next.operands, comparison.operands)
          && (returnsTrue
              || (call.getNext() instanceof JumpInsnNode test
                  && (test.getOpcode() == Opcodes.IFNE ? test.label : test.getNext()) == ifSame))) {
        return true;
      }
    }
    return false;
  }

  private static boolean areSame(List<Variable> some, List<Variable> others) {
    return (isSame(some.get(0), others.get(0)) && isSame(some.get(1), others.get(1)))
        || (isSame(some.get(0), others.get(1)) && isSame(some.get(1), others.get(0)));
  }

  /** Returns whether two values are one variable, or read from the same field of one. */
  private static boolean isSame(Variable one, Variable other) {
    Operation first = one.source;
    Operation second = other.source;
    return one.origin() == other.origin()
        || (first != null
            && second != null
            && first.field != null
            && first.field.equals(second.field)
            && (first.operands.isEmpty() || isSame(first.operands.get(0), second.operands.get(0))));
  }
}
