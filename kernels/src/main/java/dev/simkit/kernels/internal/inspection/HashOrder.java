package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.JdkAdapter;
import dev.simkit.kernels.internal.inspection.AbstractObject.Trait;
import dev.simkit.kernels.internal.inspection.Context.Phase;
import dev.simkit.kernels.internal.inspection.JdkMethods.Effect;
import dev.simkit.kernels.internal.inspection.JdkMethods.Names;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;

/** The uses of a hash table that cannot show its order. Any other may. */
final class HashOrder {
  /** They look up, update, count or compare the table that they are called on, or give a view. */
  private static final Names SAFE_ON =
      new Names(
          """
          <init> get getOrDefault contains* size isEmpty mappingCount equals hashCode getClass clone
          add addAll put* remove removeAll retainAll clear replace merge compute* getProperty
          setProperty keySet values entrySet stream sequential unordered count close""");

  /** They use a table that is an argument only to look things up, or to give a view. */
  private static final Names SAFE_WITH =
      new Names(
          """
          containsAll removeAll retainAll disjoint frequency unmodifiable* synchronized* checked*
          newSetFromMap""");

  /** They treat each item alike, if their functions change nothing. */
  private static final Names SAFE_IF_PURE =
      new Names(
          """
          removeIf replaceAll filter map mapTo* flatMap* boxed distinct asLongStream anyMatch
          allMatch noneMatch""");

  private static final Names ORDERLESS_COLLECTORS =
      new Names("toSet toUnmodifiableSet counting summingInt summingLong");

  /** Under these, only items that are the same in all respects tie. */
  private static final Names NATURAL_ORDERS =
      new Names("naturalOrder reverseOrder compare compareTo");

  private HashOrder() {}

  static boolean isHashTable(Class<?> type) {
    if (!Set.class.isAssignableFrom(type) && !Map.class.isAssignableFrom(type)) {
      return false;
    }
    JdkAdapter adapter = ClassDescription.ofClass(type).adapter;
    return adapter != null
        ? adapter.isHashOrdered()
        : Introspection.isJdk(type) && !isSorted(type) && !type.getName().contains("Sequenced");
  }

  private static boolean isSorted(Class<?> type) {
    return SortedSet.class.isAssignableFrom(type)
        || SortedMap.class.isAssignableFrom(type)
        || EnumSet.class.isAssignableFrom(type)
        || EnumMap.class.isAssignableFrom(type);
  }

  /** Notes what is known of a collection that a call makes. One item has no order to show. */
  static void describeResult(JdkCall call, AbstractObject made) {
    boolean isFixed =
        made.type.isInterface()
            && (JdkMethods.FIXED_RESULTS.has(call.name) || call.name.equals("copyOf"));
    if (isFixed) {
      made.traits.add(Trait.FIXED);
    }
    int most = made.type == Map.class ? 2 : 1;
    boolean isSingle =
        call.name.equals("of")
            ? call.types.isEmpty() || (call.types.size() <= most && call.takesAnyObject(0))
            : call.name.startsWith("empty")
                || call.name.startsWith("singleton")
                || call.name.equals("partitioningBy");
    if (!isSingle && Introspection.isJdk(call.owner) && isHashTable(made.type)) {
      made.disorder = "the result of " + call;
    }
  }

  /** Returns how a call may show the order of a hash table, or null if it cannot. */
  static @Nullable String useIn(JdkCall call) {
    String flattened = tableIn(call.flattened);
    if (flattened != null) {
      return "iterates over " + flattened + " in hash order (" + call + ")";
    }
    for (int i = 0; i < call.operands.size(); i++) {
      String table = tableIn(call.operands.get(i));
      if (table != null && !isSafe(call, i)) {
        return "iterates over "
            + table
            + " in hash order"
            + (call.name.equals("iterator") ? "" : " (" + call + ")");
      }
    }
    return null;
  }

  /** Returns the name of a table that a value may be; by its field, if it is known so too. */
  private static @Nullable String tableIn(Variable value) {
    String name = null;
    for (AbstractObject object : value.objects) {
      if (object.disorder != null
          && object.type != String.class
          && !object.isVouchedFor
          && (name == null || name.startsWith("the "))) {
        name = object.disorder;
      }
    }
    return name;
  }

  private static boolean isSafe(JdkCall call, int operand) {
    String name = call.name;
    if (call.effect == Effect.TEXT
        || call.effect == Effect.MESSAGE
        || call.takesAnyObject(operand)) {
      return true; // Text is followed to where it is used.
    }
    if (call.isReceiver(operand)
        ? SAFE_ON.has(name) && !removesAnyOfSeveral(call)
        : SAFE_WITH.has(name)) {
      return true;
    }
    if (name.equals("min") || name.equals("max") || name.equals("sorted")) {
      return hasNoTies(call, call.operands.get(0));
    }
    if (!call.isReceiver(operand)) {
      Variable target = call.isStatic ? call.operation.result : call.receivers;
      return name.matches("<init>|addAll|putAll|copyOf")
          && (isOrderless(target) || isSortedAtOnce(call));
    }
    return switch (name) {
      case "sum", "average", "summaryStatistics" -> call.owner != DoubleStream.class;
      case "collect" -> collectsWithoutOrder(call) && isPure(call.operation, call, new HashSet<>());
      default -> SAFE_IF_PURE.has(name) && isPure(call.operation, call, new HashSet<>());
    };
  }

  /** A map's values may have equal ones, of which {@code remove} takes the first. */
  private static boolean removesAnyOfSeveral(JdkCall call) {
    return call.name.equals("remove")
        && call.operation.operands.get(0).sourceMethod().equals("values");
  }

  private static boolean isOrderless(Variable collections) {
    for (AbstractObject object : collections.objects) {
      if (object.disorder == null && !object.isVouchedFor && !isSorted(object.type)) {
        return false;
      }
    }
    return true;
  }

  private static boolean collectsWithoutOrder(JdkCall call) {
    Variable collector = call.operands.get(1);
    if (call.operands.size() > 2 || collector.source == null) {
      return false;
    }
    List<Variable> arguments = collector.source.operands;
    return switch (collector.sourceMethod()) {
      case "toMap", "toUnmodifiableMap" -> arguments.size() == 2;
      case "toCollection" -> isOrderless(call.operation.result);
      case "groupingBy" ->
          arguments.size() == 2 && ORDERLESS_COLLECTORS.has(arguments.get(1).sourceMethod());
      default -> ORDERLESS_COLLECTORS.has(collector.sourceMethod());
    };
  }

  /** Returns whether a call orders a map's entries by key, or values in their natural order. */
  private static boolean hasNoTies(JdkCall call, Variable items) {
    Variable order = call.operands.get(call.operands.size() - 1);
    if (call.operands.size() > 1 && !order.isNull() && !NATURAL_ORDERS.has(order.sourceMethod())) {
      return order.sourceMethod().equals("comparingByKey");
    }
    for (AbstractObject holder : items.objects) {
      Variable slot = holder.slots.get(0);
      for (AbstractObject item : slot == null ? List.<AbstractObject>of() : slot.objects) {
        if (!item.isValue) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns whether a new list is sorted before anything else is done with it. */
  private static boolean isSortedAtOnce(JdkCall copy) {
    Operation made = copy.operation;
    Variable list = made.operands.get(0);
    List<Operation> all = Objects.requireNonNull(made.parent).children;
    for (AbstractInsnNode at = made.place.getNext();
        at != null && copy.name.equals("<init>");
        at = at.getNext()) {
      if (at instanceof JumpInsnNode || at instanceof LabelNode) {
        break;
      }
      for (Operation next : all) {
        if (next.place == at && next.operands.contains(list)) {
          return next.jdkCall != null
              && next.jdkCall.name.equals("sort")
              && hasNoTies(next.jdkCall, list);
        }
      }
    }
    return false;
  }

  /**
   * Returns whether all that an operation leads to changes nothing but objects that it has just
   * made, and does not look at a table that the call is changing.
   */
  private static boolean isPure(Operation operation, JdkCall call, Set<Operation> seen) {
    for (Operation next : operation.children) {
      if (next.context.phase() != Phase.STATIC_INITIALISER
          && seen.add(next)
          && (hasEffect(next, call) || !isPure(next, call, seen))) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasEffect(Operation operation, JdkCall outer) {
    JdkCall call = operation.jdkCall;
    if (call == null) {
      return operation.opcode() == Opcodes.PUTSTATIC
          || (operation.storesInObject() && !isNew(operation, 0));
    }
    for (int i = 0; i < call.operands.size(); i++) {
      for (AbstractObject object : call.operands.get(i).objects) {
        if (call.mayChange(i, object)
            && !isNew(operation, i)
            && !BaseStream.class.isAssignableFrom(object.type)) {
          return true;
        }
        for (AbstractObject table : outer.receivers.objects) {
          if (!BaseStream.class.isAssignableFrom(table.type)
              && table.disorder != null
              && table.disorder.equals(object.disorder)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean isNew(Operation operation, int operand) {
    Variable value = operation.operands.get(operand);
    Operation source = value.source;
    return source != null
        ? (source.opcode() >= Opcodes.NEW && source.opcode() <= Opcodes.ANEWARRAY)
            || (value.sourceMethod().equals("append") && isNew(source, 0))
        : operation.method.code.name.equals("<init>")
            && value == Objects.requireNonNull(operation.parent).operands.get(0);
  }
}
