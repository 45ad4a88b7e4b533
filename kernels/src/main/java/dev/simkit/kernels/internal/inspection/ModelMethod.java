package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Deterministic;
import dev.simkit.api.internal.object.Introspection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A method of the model, with its code. */
final class ModelMethod {
  private static final String DETERMINISTIC =
      "L" + Deterministic.class.getName().replace('.', '/') + ";";

  final Class<?> owner;
  final MethodNode code;

  private final boolean inSilencedClass;
  private @Nullable List<Handle> calls;

  ModelMethod(Class<?> owner, MethodNode code, boolean inSilencedClass) {
    this.inSilencedClass = inSilencedClass;
    this.owner = owner;
    this.code = code;
  }

  /** Returns what an instruction calls, or makes a lambda of; or null. */
  static @Nullable Handle targetOf(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      int kind =
          switch (call.getOpcode()) {
            case Opcodes.INVOKESTATIC -> Opcodes.H_INVOKESTATIC;
            case Opcodes.INVOKESPECIAL -> Opcodes.H_INVOKESPECIAL;
            default -> Opcodes.H_INVOKEVIRTUAL;
          };
      return new Handle(kind, call.owner, call.name, call.desc, call.itf);
    }
    return instruction instanceof InvokeDynamicInsnNode lambda
            && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        ? (Handle) lambda.bsmArgs[1]
        : null;
  }

  List<Handle> callsAndReferences() {
    if (calls != null) {
      return calls;
    }
    List<Handle> targets = new ArrayList<>();
    for (AbstractInsnNode instruction : code.instructions) {
      Handle target = targetOf(instruction);
      if (target != null) {
        targets.add(target);
      }
    }
    calls = targets;
    return targets;
  }

  /** Returns a method of the same name that does nothing but make one of this one's lambdas. */
  ModelMethod only(AbstractInsnNode lambda) {
    MethodNode part = new MethodNode(Opcodes.ACC_STATIC, code.name, "()V", null, null);
    part.instructions.add(lambda.clone(Map.of()));
    return new ModelMethod(owner, part, false);
  }

  /** Returns false for one made by {@link #only}, whose code cannot run. */
  boolean isWhole() {
    return code.instructions.getLast().getOpcode() != Opcodes.INVOKEDYNAMIC;
  }

  /** Returns whether it compares references, other than with a constant such as an enum's. */
  boolean comparesIdentity() {
    for (AbstractInsnNode instruction : code.instructions) {
      int opcode = instruction.getOpcode();
      if (opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE) {
        int operand = instruction.getPrevious().getOpcode();
        if (operand != Opcodes.GETSTATIC && operand != Opcodes.LDC) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether its author has vouched for it. */
  boolean isSilenced() {
    for (AnnotationNode annotation :
        Objects.requireNonNullElse(code.visibleAnnotations, List.<AnnotationNode>of())) {
      if (annotation.desc.equals(DETERMINISTIC)) {
        return true;
      }
    }
    return inSilencedClass;
  }

  static boolean isSilenced(@Nullable Class<?> type) {
    try {
      return type != null
          && (type.isAnnotationPresent(Deterministic.class)
              || isSilenced(type.getEnclosingClass()));
    } catch (LinkageError withoutItsEnclosingClass) {
      return false;
    }
  }

  /** Returns its name as its author knows it. A lambda goes by the method that it is written in. */
  @Override
  public String toString() {
    String name = code.name.startsWith("lambda$") ? code.name.split("\\$", -1)[1] : code.name;
    return name.equals("<init>") || name.equals("new")
        ? "the constructor of " + Introspection.nameOf(owner)
        : Introspection.nameOf(owner) + "." + name;
  }
}
