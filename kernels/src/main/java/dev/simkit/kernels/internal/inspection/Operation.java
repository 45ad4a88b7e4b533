package dev.simkit.kernels.internal.inspection;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/**
 * An instruction in one {@link Context}, with its operands. The entry of a method or lambda is one
 * too, whose operands are the parameters.
 */
final class Operation {
  final ModelMethod method;

  /** Where it is in the method's code. */
  final AbstractInsnNode place;

  /** What it does, which for a method reference is the call. */
  final AbstractInsnNode instruction;

  Context context;
  final List<Variable> operands;
  final Variable result;

  /** The entry of its method or, for an entry, the first call that led there. */
  final @Nullable Operation parent;

  /** An entry's operations, or the entries that a call leads to. */
  final List<Operation> children = new ArrayList<>(0);

  @Nullable Field field;
  @Nullable JdkCall jdkCall;

  /** An identity hash code or a hash order that it shows, as it hashes or compares something. */
  @Nullable String shown;

  /** Why what it leads to cannot be inspected. */
  @Nullable String unreadable;

  Operation(
      ModelMethod method,
      AbstractInsnNode place,
      AbstractInsnNode instruction,
      Context context,
      List<Variable> operands,
      Variable result,
      @Nullable Operation parent) {
    this.method = method;
    this.place = place;
    this.instruction = instruction;
    this.context = context;
    this.operands = operands;
    this.result = result;
    this.parent = parent;
  }

  int opcode() {
    return instruction.getOpcode();
  }

  boolean isVouchedFor() {
    return context.trust() == Context.Trust.FULL;
  }

  /** Returns whether it assigns to a field of an object, or to an element of an array. */
  boolean storesInObject() {
    return opcode() == Opcodes.PUTFIELD
        || (opcode() >= Opcodes.IASTORE && opcode() <= Opcodes.SASTORE);
  }

  /** Returns whether it is code that the compiler has written, such as a record's hash code. */
  boolean isGenerated() {
    return method.isBridge()
        || (place instanceof InvokeDynamicInsnNode call
            && call.bsm.getOwner().endsWith("/ObjectMethods"));
  }
}
