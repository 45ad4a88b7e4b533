package dev.simkit.kernels.internal.inspection;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Leads a call to the model's methods and lambdas that it may run, or else to the JDK or API. */
final class Dispatch implements Watcher {
  private final ValueFlow flow;
  private final Operation call;
  private final MethodInsnNode instruction;
  private final String signature;
  private final Class<?> owner;
  private boolean hasVouchedOperand;

  private Dispatch(ValueFlow flow, Operation call, Class<?> owner) {
    this.flow = flow;
    this.call = call;
    this.owner = owner;
    instruction = (MethodInsnNode) call.instruction;
    signature = instruction.name + instruction.desc;
  }

  static void start(ValueFlow flow, Operation call) {
    Class<?> owner = flow.files.load(call.method.owner, ((MethodInsnNode) call.instruction).owner);
    if (owner != null
        && !(owner == Object.class && ((MethodInsnNode) call.instruction).name.equals("<init>"))) {
      new Dispatch(flow, call, owner).start();
    }
  }

  private void start() {
    // The author's word for a field also covers the library code that its value is given to.
    for (Variable operand : call.operands) {
      hasVouchedOperand |=
          operand.isVouchedFor && ClassFiles.isModels(owner) && flow.isLibrary(owner);
    }
    if (hasVouchedOperand) {
      Variable made = instruction.name.equals("<init>") ? call.operands.get(0) : call.result;
      made.isVouchedFor = made.isReference() && !made.isParameter;
    }
    if (!ClassFiles.isModels(owner)) {
      jdkCall();
    }
    if (instruction.getOpcode() != Opcodes.INVOKESTATIC) {
      call.operands.get(0).flowTo(this);
      return;
    }
    ModelMethod target = flow.files.method(owner, signature);
    if (target != null) {
      link(flow.enter(call, call.context.vouchedIf(hasVouchedOperand), target, null), 0);
    } else {
      jdkCall();
    }
  }

  @Override
  public void see(AbstractObject receiver) {
    if (!receiver.mayBeA(owner)) {
      return;
    }
    Context context = call.context.vouchedIf(hasVouchedOperand);
    if (receiver.site != null
        && receiver.site.instruction instanceof InvokeDynamicInsnNode lambda
        && lambda.name.equals(instruction.name)
        && ((Type) lambda.bsmArgs[0]).getArgumentCount() == call.operands.size() - 1
        && flow.files.method(receiver.type, signature) == null) {
      link(flow.enterLambda(call, context, receiver), 1);
      return;
    }
    ModelMethod target = flow.files.method(owner, signature);
    if (instruction.getOpcode() != Opcodes.INVOKESPECIAL
        && (target == null || (target.code.access & Opcodes.ACC_PRIVATE) == 0)) {
      target = flow.files.method(receiver.type, signature);
    }
    if (target != null) {
      link(flow.enter(call, context, target, receiver), 1);
    } else {
      jdkCall().receivers.see(receiver);
    }
  }

  private JdkCall jdkCall() {
    if (call.jdkCall == null) {
      call.jdkCall = new JdkCall(flow, call, owner);
      new JdkFlow(flow, call.jdkCall).start();
    }
    return call.jdkCall;
  }

  private void link(Operation entry, int firstArgument) {
    if (entry.unreadable == null) {
      for (int i = firstArgument; i < call.operands.size(); i++) {
        call.operands.get(i).flowTo(entry.operands.get(i));
      }
    }
    if (!call.result.isReference()) {
      return;
    }
    // A check that returns its argument gives each caller only its own.
    boolean isCheck = firstArgument == 0 && entry.method.returnsFirstParameter();
    Variable returned = isCheck ? call.operands.get(0) : entry.result;
    Heap.pass(returned, null, entry.isVouchedFor() && !call.isVouchedFor(), call.result);
  }
}
