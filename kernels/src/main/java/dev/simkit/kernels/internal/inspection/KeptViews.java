package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Message;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.kernels.internal.inspection.JdkMethods.Effect;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Finds code that keeps an event or a message, which the kernel reuses, past the call. */
final class KeptViews {
  private final Heap heap;

  /** All that the LPs, the static fields, payloads and waiting processes lead to. */
  private final Set<AbstractObject> kept = new HashSet<>();

  private final Queue<AbstractObject> unread = new ArrayDeque<>();

  private KeptViews(Heap heap) {
    this.heap = heap;
  }

  static List<String> in(ValueFlow flow) {
    KeptViews views = new KeptViews(flow.heap);
    List<Operation> stores = new ArrayList<>();
    for (Operation operation : flow.operations) {
      if (views.storedBy(operation) != null) {
        stores.add(operation);
      }
    }
    if (stores.isEmpty() || !views.keepsAny()) {
      return List.of();
    }
    // If none stores straight into what is kept, the view is copied there from one of them.
    List<Operation> direct = stores.stream().filter(views::storesInKept).toList();
    Findings findings = new Findings(flow);
    for (Operation store : direct.isEmpty() ? stores : direct) {
      if (!store.isVouchedFor() && (store.field == null || !ClassFiles.isVouchedFor(store.field))) {
        findings.add(
            store,
            "",
            Objects.requireNonNull(views.storedBy(store)).type == Message.class
                ? "keeps a Message, which the kernel reuses; call message() for each send"
                : "keeps its Event, which the kernel reuses; copy the values that are needed");
      }
    }
    return findings.list();
  }

  /** Returns a view that an operation stores or captures, if there is any. */
  private @Nullable AbstractObject storedBy(Operation operation) {
    JdkCall call = operation.jdkCall;
    for (int i = 0; i < operation.operands.size(); i++) {
      boolean stores =
          call != null
              ? call.takesAnyObject(i)
                  && call.effect == Effect.NONE
                  && (call.isStatic || !call.reads())
              : operation.storesInObject()
                  ? i > 0
                  : operation.opcode() == Opcodes.PUTSTATIC
                      || operation.opcode() == Opcodes.INVOKEDYNAMIC;
      for (AbstractObject object :
          stores ? operation.operands.get(i).objects : List.<AbstractObject>of()) {
        if (heap.isView(object)) {
          return object;
        }
      }
    }
    return null;
  }

  private boolean storesInKept(Operation store) {
    boolean intoFirst =
        store.storesInObject() || (store.jdkCall != null && !store.jdkCall.isStatic);
    return store.opcode() == Opcodes.PUTSTATIC
        || (intoFirst ? store.operands.get(0) : store.result)
            .objects.stream()
                .anyMatch(
                    holder ->
                        holder.type != String.class
                            && (LpCore.class.isAssignableFrom(holder.type)
                                || kept.contains(holder.original)));
  }

  private boolean keepsAny() {
    keep(heap.payloads);
    keep(heap.steps);
    keepFields(null);
    boolean keeps = false;
    for (AbstractObject object; (object = unread.poll()) != null; ) {
      keeps |= heap.isView(object);
      keepFields(object.type);
      // A function's arguments and results only pass through it.
      boolean hasItems =
          object.site == null
              && (ClassFiles.isModels(object.type)
                  ? ClassDescription.ofClass(object.type).adapter != null
                  : !JdkMethods.isFunction(object.type));
      for (Map.Entry<Integer, Variable> slot : object.slots.entrySet()) {
        if (hasItems || slot.getKey() >= AbstractObject.FUNCTIONS) {
          keep(slot.getValue());
        }
      }
    }
    return keeps;
  }

  /** Keeps what is in the fields of a class or, given null, in those of LPs and global ones. */
  private void keepFields(@Nullable Class<?> type) {
    for (Map.Entry<Field, Variable> field : heap.fields.entrySet()) {
      Class<?> owner = field.getKey().getDeclaringClass();
      if (type != null
          ? owner.isAssignableFrom(type)
          : LpCore.class.isAssignableFrom(owner) || FieldFlow.isGlobal(field.getKey())) {
        keep(field.getValue());
      }
    }
  }

  private void keep(Variable variable) {
    for (AbstractObject object : variable.objects) {
      if (kept.add(object.original)) {
        unread.add(object.original);
      }
    }
  }
}
