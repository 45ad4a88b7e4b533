package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Deterministic;
import dev.simkit.api.internal.object.Introspection;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A method of the model or of its libraries, with its code. */
final class ModelMethod {
  private static final String DETERMINISTIC = Type.getDescriptor(Deterministic.class);

  final Class<?> owner;

  /** It has no instructions if it is native, or if its class cannot be read. */
  final MethodNode code;

  /** Its entry in each context that has been reached. */
  final Map<Context, Operation> entries = new HashMap<>();

  /** Whether it is the body of a lambda that is written in a method that is vouched for. */
  private boolean isInVouchedMethod;

  ModelMethod(Class<?> owner, MethodNode code) {
    this.owner = owner;
    this.code = code;
  }

  boolean isBridge() {
    return (code.access & Opcodes.ACC_BRIDGE) != 0;
  }

  boolean isVouchedFor() {
    if (code.visibleAnnotations != null) {
      for (AnnotationNode annotation : code.visibleAnnotations) {
        if (annotation.desc.equals(DETERMINISTIC)) {
          return true;
        }
      }
    }
    return isInVouchedMethod || ClassFiles.isVouchedFor(owner);
  }

  /** Extends its mark to the lambdas that are written in it, given its class's methods. */
  void vouchForLambdas(Map<String, ModelMethod> methods) {
    for (AbstractInsnNode at : code.instructions) {
      if (at instanceof InvokeDynamicInsnNode site
          && site.bsmArgs.length > 1
          && site.bsmArgs[1] instanceof Handle target
          && target.getName().contains("lambda$")) {
        ModelMethod body = methods.get(target.getName() + target.getDesc());
        if (body != null && !body.isInVouchedMethod) {
          body.isInVouchedMethod = true;
          body.vouchForLambdas(methods);
        }
      }
    }
  }

  boolean returnsFirstParameter() {
    boolean returns = false;
    for (AbstractInsnNode at = code.instructions.getFirst(); at != null; at = at.getNext()) {
      boolean isReturn = at.getOpcode() == Opcodes.ARETURN;
      if (isReturn
          ? !(at.getPrevious() instanceof VarInsnNode load && load.var == 0)
          : at.getOpcode() == Opcodes.ASTORE && ((VarInsnNode) at).var == 0) {
        return false;
      }
      returns |= isReturn;
    }
    return returns;
  }

  /** Returns the line of an instruction, or 0, given the class as read with its line numbers. */
  int lineOf(AbstractInsnNode instruction, ClassNode withLines) {
    int before = 0;
    for (AbstractInsnNode at = instruction; (at = at.getPrevious()) != null; ) {
      before += at.getOpcode() < 0 ? 0 : 1;
    }
    // Kotlin numbers the lines of code that it has inlined from the end of the file on.
    Matcher range = Pattern.compile("1#1,(\\d+):1").matcher(String.valueOf(withLines.sourceDebug));
    int lastLine = range.find() ? Integer.parseInt(range.group(1)) : Integer.MAX_VALUE;
    int line = 0;
    for (MethodNode same : withLines.methods) {
      if (same.name.equals(code.name) && same.desc.equals(code.desc)) {
        for (AbstractInsnNode at : same.instructions) {
          if (at instanceof LineNumberNode number && number.line <= lastLine) {
            line = number.line;
          } else if (at.getOpcode() >= 0 && before-- == 0) {
            break;
          }
        }
      }
    }
    return line;
  }

  /** Returns its name as its author knows it. A lambda goes by the method that it is written in. */
  @Override
  public String toString() {
    String name = code.name.startsWith("lambda$") ? code.name.split("\\$", -1)[1] : code.name;
    return switch (name) {
      case "<init>", "new" -> "the constructor of " + Introspection.nameOf(owner);
      case "<clinit>", "static" -> "the static initialiser of " + Introspection.nameOf(owner);
      default -> Introspection.nameOf(owner) + "." + name;
    };
  }
}
