package dev.simkit.kernels.internal.inspection;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The type that a value has in the source. The compiler does not cast what a generic class gives
 * out only to be printed or hashed, and all objects of that class share their fields here; so
 * without it, the contents of a {@code Box<String>} would be taken for those of any box.
 */
record SourceType(Class<?> raw, List<SourceType> arguments) {
  private static final SourceType UNKNOWN = new SourceType(Object.class, List.of());

  /** Returns a variable with those objects of a value that its type allows. */
  static Variable narrow(Heap heap, Variable value) {
    if (value.source == null || !value.declared.getDescriptor().equals("Ljava/lang/Object;")) {
      return value;
    }
    Variable narrowed = heap.variable();
    value.flowTo(
        new Watcher() {
          // It is found late, when all paths through the method are known.
          private @Nullable SourceType type;

          @Override
          public void see(AbstractObject object) {
            type = type == null ? of(value, new HashSet<>()) : type;
            if (object.mayBeA(type.raw)) {
              narrowed.see(object);
            }
          }
        });
    return narrowed;
  }

  private static SourceType of(Variable value, Set<Variable> seen) {
    Operation source = value.origin().source;
    if (source == null || !seen.add(value)) {
      return UNKNOWN;
    }
    SourceType holder = source.operands.isEmpty() ? UNKNOWN : of(source.operands.get(0), seen);
    if (source.field != null) {
      return holder.resolve(source.field.getGenericType());
    }
    if (source.instruction instanceof MethodInsnNode call
        && call.getOpcode() != Opcodes.INVOKESTATIC
        && !holder.arguments.isEmpty()) {
      for (Method method : holder.raw.getDeclaredMethods()) {
        if (method.getName().equals(call.name)
            && org.objectweb.asm.Type.getMethodDescriptor(method).equals(call.desc)) {
          return holder.resolve(method.getGenericReturnType());
        }
      }
    }
    return source.opcode() == Opcodes.CHECKCAST ? holder : UNKNOWN;
  }

  /** Returns the type of a member of this one. */
  private SourceType resolve(Type member) {
    List<SourceType> resolved = new ArrayList<>();
    if (member instanceof ParameterizedType generic) {
      for (Type argument : generic.getActualTypeArguments()) {
        resolved.add(resolve(argument));
      }
    }
    int index = List.<Type>of(raw.getTypeParameters()).indexOf(member);
    return index >= 0 && index < arguments.size()
        ? arguments.get(index)
        : new SourceType(JdkCall.rawOf(member), resolved);
  }
}
