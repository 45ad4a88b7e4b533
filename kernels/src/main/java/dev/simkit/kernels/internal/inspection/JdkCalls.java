package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.RandomStream;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.JdkAdapter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;

/** What calls into the JDK, and into SimKit's containers, are known to do. */
final class JdkCalls {
  private static final Set<String> CLOCKS =
      Set.of(
          "java/lang/System.nanoTime",
          "java/lang/System.currentTimeMillis",
          "java/util/Calendar.getInstance",
          "java/time/InstantSource.system");
  private static final Set<String> GENERATORS =
      Set.of(
          "java/lang/Math.random",
          "java/lang/StrictMath.random",
          "java/util/UUID.randomUUID",
          "java/util/concurrent/ThreadLocalRandom.current",
          "java/util/random/RandomGenerator.getDefault",
          "java/util/random/RandomGenerator.of",
          "java/security/SecureRandom.<init>",
          "java/security/SecureRandom.getInstance",
          "java/security/SecureRandom.getInstanceStrong");

  private static final Set<String> UNORDERED =
      Set.of("java/util/Set", "java/util/Map", "java/util/concurrent/ConcurrentMap");
  private static final Set<String> HASH_COLLECTORS =
      Set.of(
          "toSet",
          "toMap",
          "toUnmodifiableSet",
          "toUnmodifiableMap",
          "toConcurrentMap",
          "groupingBy");
  private static final Set<String> ITERATIONS =
      Set.of(
          "iterator",
          "spliterator",
          "forEach",
          "stream",
          "parallelStream",
          "toArray",
          "toString",
          "keys",
          "elements");
  private static final Set<String> COPIES_IN_ORDER =
      Set.of("<init>", "copyOf", "addAll", "putAll", "join");
  private static final Set<String> VIEWS = Set.of("keySet", "values", "entrySet");
  private static final Set<String> PARTS =
      Set.of("iterator", "next", "first", "element", "subList", "orElse", "orElseThrow");
  private static final List<String> WRITES =
      List.of(
          "add",
          "put",
          "remove",
          "set",
          "clear",
          "poll",
          "push",
          "pop",
          "offer",
          "take",
          "merge",
          "compute",
          "replace",
          "retain",
          "sort",
          "append",
          "insert",
          "delete",
          "increment",
          "decrement",
          "getAnd",
          "updateAnd",
          "accumulate",
          "compareAnd",
          "weakCompareAnd",
          "lazySet",
          "flip",
          "reset",
          "sumThenReset",
          "drainTo",
          "reverse");
  private static final Set<String> WRITES_FIRST_ARGUMENT =
      Set.of(
          "fill",
          "sort",
          "setAll",
          "parallelSort",
          "shuffle",
          "reverse",
          "swap",
          "rotate",
          "addAll",
          "copy");

  private JdkCalls() {}

  /** Returns a call's name as it is written, such as {@code Math.random}. */
  static String nameOf(Handle call) {
    String type = call.getOwner().substring(call.getOwner().lastIndexOf('/') + 1);
    return call.getName().equals("<init>") ? "new " + type : type + "." + call.getName();
  }

  static boolean readsClock(Handle call) {
    return CLOCKS.contains(qualified(call))
        || makesWithoutArguments(call, "java/util/Date")
        || makesWithoutArguments(call, "java/util/GregorianCalendar")
        || (call.getOwner().startsWith("java/time/")
            && ((call.getName().equals("now") && !call.getDesc().contains("Clock;"))
                || (call.getOwner().endsWith("/Clock") && call.getName().startsWith("system"))));
  }

  /** A generator that the model has seeded and keeps in an LP is as repeatable as the LP's own. */
  static boolean drawsUnseeded(Handle call) {
    return GENERATORS.contains(qualified(call))
        || makesWithoutArguments(call, "java/util/Random")
        || makesWithoutArguments(call, "java/util/SplittableRandom")
        || (qualified(call).equals("java/util/Collections.shuffle")
            && !call.getDesc().contains("Random"));
  }

  static boolean hashesIdentity(Handle call) {
    return qualified(call).equals("java/lang/System.identityHashCode");
  }

  static boolean makesHashOrder(Handle call) {
    boolean makes =
        call.getName().equals("<init>")
            || call.getTag() == Opcodes.H_INVOKESTATIC
            || call.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    return (makes
            && mayBeHashOrdered(call.getOwner())
            && !call.getName().equals("entry")
            && !call.getDesc().equals("()L" + call.getOwner() + ";"))
        || (call.getOwner().equals("java/util/stream/Collectors")
            && HASH_COLLECTORS.contains(call.getName()));
  }

  static boolean mayBeHashOrdered(String internalName) {
    return UNORDERED.contains(internalName)
        || JdkAdapter.named(internalName.replace('/', '.')) == JdkAdapter.HASH_TABLE;
  }

  /** Returns whether a call's result has the order of its receiver. */
  static boolean isView(Handle call) {
    return VIEWS.contains(call.getName());
  }

  /** Returns whether a call's result is part of its receiver or a view of it, and not a copy. */
  static boolean returnsPart(Handle call) {
    String name = call.getName();
    return isView(call)
        || PARTS.contains(name)
        || name.startsWith("get")
        || name.startsWith("peek")
        || name.startsWith("compute");
  }

  /**
   * Returns whether a call shows the order of one of its operands, of which the receiver is the
   * first.
   */
  static boolean revealsOrder(Handle call, int operand) {
    if (operand == 0 && call.getTag() != Opcodes.H_INVOKESTATIC) {
      return ITERATIONS.contains(call.getName());
    }
    boolean reorders =
        mayBeHashOrdered(call.getOwner())
            || call.getOwner().startsWith("java/util/Tree")
            || call.getOwner().startsWith("java/util/Enum");
    return COPIES_IN_ORDER.contains(call.getName()) && !reorders;
  }

  /** Returns whether a call changes one of its operands. */
  static boolean writes(Handle call, int operand, Class<?> owner) {
    if (call.getTag() == Opcodes.H_INVOKESTATIC) {
      return qualified(call).equals("java/lang/System.arraycopy")
          ? operand == 2
          : operand == 0
              && (owner == Arrays.class || owner == Collections.class)
              && WRITES_FIRST_ARGUMENT.contains(call.getName());
    }
    if (operand != 0 || ClassDescription.ofClass(owner).isConstant) {
      return false;
    }
    return RandomGenerator.class.isAssignableFrom(owner)
        || owner == RandomStream.class
        || WRITES.stream().anyMatch(call.getName()::startsWith);
  }

  private static boolean makesWithoutArguments(Handle call, String owner) {
    return call.getOwner().equals(owner)
        && call.getName().equals("<init>")
        && call.getDesc().equals("()V");
  }

  private static String qualified(Handle call) {
    return call.getOwner().startsWith("java/") ? call.getOwner() + "." + call.getName() : "";
  }
}
