package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.internal.object.JdkAdapter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * Steps through one method for a {@link ValueFlow}, with each value's {@link ValueOrigin} in its
 * place.
 */
final class OriginInterpreter extends Interpreter<ValueOrigin> {
  /** Knows the size of each instruction's result. */
  private final BasicInterpreter sizes = new BasicInterpreter();

  private final ValueFlow flow;
  private final ModelMethod method;
  private int parameters;

  OriginInterpreter(ValueFlow flow, ModelMethod method) {
    super(Opcodes.ASM9);
    this.flow = flow;
    this.method = method;
  }

  @Override
  public @Nullable ValueOrigin newValue(@Nullable Type type) {
    return plain(sizes.newValue(type));
  }

  @Override
  public ValueOrigin newParameterValue(boolean isInstanceMethod, int local, Type type) {
    ValueOrigin passed = flow.operand(method, parameters++);
    return type.getSize() == 2 ? ValueOrigin.WIDE : passed;
  }

  @Override
  public @Nullable ValueOrigin newOperation(AbstractInsnNode instruction) throws AnalyzerException {
    if (instruction instanceof FieldInsnNode access) {
      return flow.read(method, access, ValueOrigin.PLAIN);
    }
    return instruction instanceof TypeInsnNode made
        ? ofType(made)
        : plain(sizes.newOperation(instruction));
  }

  @Override
  public ValueOrigin copyOperation(AbstractInsnNode instruction, ValueOrigin value) {
    return value;
  }

  @Override
  public @Nullable ValueOrigin unaryOperation(AbstractInsnNode instruction, ValueOrigin value)
      throws AnalyzerException {
    return switch (instruction.getOpcode()) {
      case Opcodes.GETFIELD -> flow.read(method, (FieldInsnNode) instruction, value);
      case Opcodes.CHECKCAST -> value.or(ofType((TypeInsnNode) instruction));
      default -> plain(sizes.unaryOperation(instruction, BasicValue.REFERENCE_VALUE));
    };
  }

  @Override
  public @Nullable ValueOrigin binaryOperation(
      AbstractInsnNode instruction, ValueOrigin first, ValueOrigin second)
      throws AnalyzerException {
    if (instruction instanceof FieldInsnNode access) {
      flow.store(method, access, first);
    }
    return instruction.getOpcode() == Opcodes.AALOAD
        ? new ValueOrigin(1, first.shared(), null)
        : plain(
            sizes.binaryOperation(
                instruction, BasicValue.REFERENCE_VALUE, BasicValue.REFERENCE_VALUE));
  }

  @Override
  public @Nullable ValueOrigin ternaryOperation(
      AbstractInsnNode store, ValueOrigin array, ValueOrigin index, ValueOrigin value) {
    flow.change(method, array);
    return null;
  }

  @Override
  public @Nullable ValueOrigin naryOperation(
      AbstractInsnNode instruction, List<? extends ValueOrigin> operands) throws AnalyzerException {
    Handle call = ModelMethod.targetOf(instruction);
    ValueOrigin result = call == null ? ValueOrigin.PLAIN : invoke(call, operands);
    if (!(instruction instanceof MethodInsnNode invocation)
        || Type.getReturnType(invocation.desc).getSort() < Type.ARRAY) {
      return plain(sizes.naryOperation(instruction, List.of()));
    }
    return result;
  }

  /** Takes a call, or the making of a lambda, whose captured values are its first operands. */
  private ValueOrigin invoke(Handle call, List<? extends ValueOrigin> operands) {
    ValueOrigin result = ValueOrigin.PLAIN;
    List<ModelMethod> targets = flow.graph.targets(method, call);
    for (ModelMethod target : targets) {
      for (int i = 0; i < operands.size(); i++) {
        flow.pass(target, i, operands.get(i));
      }
      result = result.or(flow.result(target));
    }
    Class<?> owner = flow.files.load(method, call.getOwner());
    boolean isKnown =
        owner != null
            && (!ClassFiles.isModels(owner) || targets.isEmpty())
            && JdkAdapter.named(owner.getName()) != JdkAdapter.LOGGER;
    return owner != null && isKnown ? result.or(invokeJdk(call, operands, owner)) : result;
  }

  private ValueOrigin invokeJdk(Handle call, List<? extends ValueOrigin> operands, Class<?> owner) {
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i).shared() != null && JdkCalls.writes(call, i, owner)) {
        flow.change(method, operands.get(i));
      }
      if (JdkCalls.revealsOrder(call, i)) {
        flow.iterate(method, operands.get(i));
      }
    }
    ValueOrigin receiver =
        call.getTag() == Opcodes.H_INVOKESTATIC || operands.isEmpty()
            ? ValueOrigin.PLAIN
            : operands.get(0);
    String unordered =
        JdkCalls.isView(call)
            ? receiver.unordered()
            : flow.ofType(
                Type.getReturnType(call.getDesc()), "the result of " + JdkCalls.nameOf(call));
    return new ValueOrigin(1, JdkCalls.returnsPart(call) ? receiver.shared() : null, unordered);
  }

  @Override
  public void returnOperation(
      AbstractInsnNode instruction, ValueOrigin value, ValueOrigin expected) {
    flow.returns(method, value);
  }

  @Override
  public ValueOrigin merge(ValueOrigin one, ValueOrigin other) {
    return one.or(other);
  }

  private ValueOrigin ofType(TypeInsnNode instruction) {
    return new ValueOrigin(
        1,
        null,
        flow.ofType(
            Type.getObjectType(instruction.desc),
            "a " + instruction.desc.substring(instruction.desc.lastIndexOf('/') + 1)));
  }

  private static @Nullable ValueOrigin plain(@Nullable BasicValue value) {
    return value == null ? null : value.getSize() == 2 ? ValueOrigin.WIDE : ValueOrigin.PLAIN;
  }
}
