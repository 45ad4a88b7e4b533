package dev.simkit.kernels.internal.inspection;

import dev.simkit.kernels.internal.inspection.Context.Trust;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * Turns a method's code into {@link Operation}s on {@link Variable}s. It reads each block once:
 * where paths join, each value that may differ gets a variable of its own.
 */
final class MethodReader extends Interpreter<Variable> {
  /** Knows the size of each instruction's result. */
  private static final BasicInterpreter SIZES = new BasicInterpreter();

  private final ValueFlow flow;
  private final Operation entry;
  private final MethodNode code;
  private final Variable narrow;
  private final Variable wide;

  /** How often each local is given a reference. */
  private final int[] stores;

  private final Map<LabelNode, Frame<Variable>> blocks = new HashMap<>();

  /** The operations of the statement so far. */
  private final List<Operation> statement = new ArrayList<>();

  private Context context;

  MethodReader(ValueFlow flow, Operation entry) {
    super(Opcodes.ASM9);
    this.flow = flow;
    this.entry = entry;
    code = entry.method.code;
    context = entry.context;
    narrow = flow.heap.variable(Type.INT_TYPE);
    wide = flow.heap.variable(Type.LONG_TYPE);
    stores = new int[code.maxLocals];
  }

  void start() {
    Frame<Variable> frame = new Frame<>(code.maxLocals, code.maxStack);
    for (int local = 0; local < code.maxLocals; local++) {
      frame.setLocal(local, narrow);
    }
    int local = 0;
    for (Variable parameter : entry.operands) {
      stores[local]++;
      frame.setLocal(local, parameter);
      local += parameter.getSize();
    }
    for (AbstractInsnNode at = code.instructions.getFirst(); at != null; at = at.getNext()) {
      if (at.getOpcode() == Opcodes.ASTORE) {
        stores[((VarInsnNode) at).var]++;
      }
    }
    flow.unread.add(new Block(this, code.instructions.getFirst(), frame));
  }

  /** Code that has been reached, up to the next label. */
  record Block(MethodReader reader, @Nullable AbstractInsnNode first, Frame<Variable> frame) {
    void read() {
      try {
        reader.readBlock(first, frame);
      } catch (AnalyzerException | IndexOutOfBoundsException e) {
        reader.entry.unreadable = "its code is not understood";
      }
    }
  }

  private void readBlock(@Nullable AbstractInsnNode first, Frame<Variable> frame)
      throws AnalyzerException {
    for (AbstractInsnNode at = first; at != null; at = next(at, frame)) {
      if (at instanceof LabelNode label) {
        jump(label, frame);
        break;
      }
      boolean makesException = frame.getStackSize() > 0 && isNewException(frame.getStack(0));
      context = makesException ? entry.context.trusting(Trust.ANY_HASH) : entry.context;
      if (at.getOpcode() == Opcodes.IFNULL || at.getOpcode() == Opcodes.IFNONNULL) {
        testNull((JumpInsnNode) at, frame);
        if (at.getOpcode() == Opcodes.IFNONNULL) {
          break;
        }
      } else {
        frame.execute(at, this);
      }
      if (frame.getStackSize() == 0 && !statement.isEmpty()) {
        endStatement();
      }
    }
    endStatement();
  }

  private void endStatement() {
    flow.fields.addStatement(entry, statement);
    statement.clear();
  }

  private boolean isNewException(Variable value) {
    if (value.source == null || value.source.opcode() != Opcodes.NEW) {
      return false;
    }
    Class<?> type = flow.files.load(entry.method.owner, value.declared);
    return type != null && Throwable.class.isAssignableFrom(type);
  }

  /** Takes the jumps of an instruction, and returns what may follow it in its block. */
  private @Nullable AbstractInsnNode next(AbstractInsnNode at, Frame<Variable> frame) {
    int opcode = at.getOpcode();
    if (at instanceof JumpInsnNode jump && opcode != Opcodes.IFNULL) {
      jump(jump.label, frame);
      if (opcode == Opcodes.JSR) {
        frame.pop();
      }
    } else if (at instanceof TableSwitchInsnNode table) {
      jump(table.dflt, table.labels, frame);
    } else if (at instanceof LookupSwitchInsnNode table) {
      jump(table.dflt, table.labels, frame);
    } else if (opcode == Opcodes.ASTORE) {
      jumpToHandlers(at, frame);
    }
    // From GOTO to RETURN they are jumps, switches and returns.
    boolean leaves = opcode >= Opcodes.GOTO && opcode <= Opcodes.RETURN && opcode != Opcodes.JSR;
    return leaves || opcode == Opcodes.ATHROW ? null : at.getNext();
  }

  /** A default for a null argument, such as a seed from the clock, counts if one may be passed. */
  private void testNull(JumpInsnNode test, Frame<Variable> frame) {
    Variable tested = frame.pop();
    Frame<Variable> ifNull = new Frame<>(frame);
    AbstractInsnNode first = test.getOpcode() == Opcodes.IFNULL ? test.label : test.getNext();
    if (test.getOpcode() == Opcodes.IFNONNULL) {
      jump(test.label, frame);
    }
    tested.flowTo(
        new Watcher() {
          @Override
          public void see(AbstractObject object) {}

          @Override
          public void seeNull() {
            flow.unread.add(new Block(MethodReader.this, first, ifNull));
          }
        });
  }

  private void jumpToHandlers(AbstractInsnNode at, Frame<Variable> frame) {
    InsnList list = code.instructions;
    for (TryCatchBlockNode range : code.tryCatchBlocks) {
      if (list.indexOf(range.start) <= list.indexOf(at)
          && list.indexOf(at) < list.indexOf(range.end)) {
        Variable caught = flow.heap.variable();
        if (!blocks.containsKey(range.handler)) {
          Class<?> type =
              range.type == null ? null : flow.files.load(entry.method.owner, range.type);
          flow.heap.addAny(type, caught);
          Heap.cast(flow.heap.thrown, type, caught);
        }
        Frame<Variable> inHandler = new Frame<>(frame);
        inHandler.clearStack();
        inHandler.push(caught);
        jump(range.handler, inHandler);
      }
    }
  }

  private void jump(LabelNode otherwise, List<LabelNode> labels, Frame<Variable> frame) {
    for (LabelNode label : labels) {
      jump(label, frame);
    }
    jump(otherwise, frame);
  }

  private void jump(LabelNode label, Frame<Variable> frame) {
    Frame<Variable> there = blocks.get(label);
    boolean isFirst = there == null;
    if (there == null) {
      there = new Frame<>(frame);
      blocks.put(label, there);
    }
    for (int i = 0; i < frame.getLocals(); i++) {
      if (stores[i] > 1) {
        there.setLocal(i, join(there.getLocal(i), frame.getLocal(i), isFirst));
      }
    }
    for (int i = 0; i < frame.getStackSize(); i++) {
      there.setStack(i, join(there.getStack(i), frame.getStack(i), isFirst));
    }
    if (isFirst) {
      flow.unread.add(new Block(this, label.getNext(), new Frame<>(there)));
      jumpToHandlers(label, there);
    }
  }

  private Variable join(Variable there, Variable arriving, boolean isFirst) {
    return merge(isFirst && there.isReference() ? flow.heap.variable() : there, arriving);
  }

  @Override
  public Variable merge(Variable there, Variable arriving) {
    if (there.isReference()) {
      there.joined.add(arriving);
      arriving.flowTo(there);
    }
    return there;
  }

  @Override
  public Variable newValue(@Nullable Type type) {
    if (type != null && type.getSort() >= Type.ARRAY) {
      return flow.heap.variable(type);
    }
    return type != null && type.getSize() == 2 ? wide : narrow;
  }

  @Override
  public Variable newOperation(AbstractInsnNode at) throws AnalyzerException {
    return operate(at, SIZES.newOperation(at));
  }

  @Override
  public Variable copyOperation(AbstractInsnNode at, Variable value) {
    return value;
  }

  @Override
  public Variable unaryOperation(AbstractInsnNode at, Variable value) throws AnalyzerException {
    return operate(at, SIZES.unaryOperation(at, null), value);
  }

  @Override
  public Variable binaryOperation(AbstractInsnNode at, Variable first, Variable second)
      throws AnalyzerException {
    return operate(at, SIZES.binaryOperation(at, null, null), first, second);
  }

  @Override
  public Variable ternaryOperation(
      AbstractInsnNode at, Variable array, Variable index, Variable value) {
    return operate(at, null, array, value);
  }

  @Override
  public Variable naryOperation(AbstractInsnNode at, List<? extends Variable> values)
      throws AnalyzerException {
    return operate(at, SIZES.naryOperation(at, null), values.toArray(new Variable[0]));
  }

  @Override
  public void returnOperation(AbstractInsnNode at, Variable value, Variable expected) {
    value.flowTo(entry.result);
  }

  private Variable operate(AbstractInsnNode at, @Nullable BasicValue kind, Variable... operands) {
    boolean isReference = kind != null && kind.isReference();
    Variable result =
        newValue(isReference ? typeOf(at, operands) : kind == null ? null : kind.getType());
    int opcode = at.getOpcode();
    if (isReference
        || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)
        || (opcode >= Opcodes.GETSTATIC && opcode <= Opcodes.INVOKEDYNAMIC)
        || opcode == Opcodes.IF_ACMPEQ
        || opcode == Opcodes.IF_ACMPNE
        || opcode == Opcodes.ATHROW) {
      Operation made =
          new Operation(entry.method, at, at, context, List.of(operands), result, entry);
      if (isReference) {
        result.source = made;
        result.mayBeNull = opcode < Opcodes.INVOKEDYNAMIC || opcode > Opcodes.ANEWARRAY;
      }
      statement.add(made);
    }
    return result;
  }

  /** Returns the declared type of the reference that an instruction gives. */
  private static Type typeOf(AbstractInsnNode at, Variable[] operands) {
    if (at instanceof FieldInsnNode access) {
      return Type.getType(access.desc);
    } else if (at instanceof MethodInsnNode call) {
      return Type.getReturnType(call.desc);
    } else if (at instanceof InvokeDynamicInsnNode call) {
      return Type.getReturnType(call.desc);
    } else if (at instanceof MultiANewArrayInsnNode array) {
      return Type.getType(array.desc);
    } else if (at instanceof TypeInsnNode named) {
      Type type = Type.getObjectType(named.desc);
      return at.getOpcode() == Opcodes.ANEWARRAY ? Type.getType("[" + type.getDescriptor()) : type;
    } else if (at instanceof IntInsnNode array) {
      return Type.getType("[" + "ZCFDBSIJ".charAt(array.operand - Opcodes.T_BOOLEAN));
    } else if (at instanceof LdcInsnNode constant && constant.cst instanceof String) {
      return Type.getType(String.class);
    } else if (at instanceof LdcInsnNode constant && constant.cst instanceof Type) {
      return Type.getType(Class.class);
    }
    boolean isElement = operands.length > 0 && operands[0].declared.getSort() == Type.ARRAY;
    return isElement
        ? Type.getType(operands[0].declared.getDescriptor().substring(1))
        : Type.getType(Object.class);
  }
}
