package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Lp;
import dev.simkit.kernels.internal.inspection.Context.Phase;
import dev.simkit.kernels.internal.inspection.JdkMethods.Names;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * The JDK's or the API's calls of an operand that is the model's own: a function, or a class that
 * implements or extends one of theirs. A sorted collection calls the functions that it holds.
 */
final class Callback implements Watcher {
  private static final Names OF_OBJECT = new Names("equals hashCode toString clone");

  // What the JDK calls to read a collection or iterator that is the model's own, and to change it.
  private static final Names TO_READ =
      new Names("iterator hasNext next get size entrySet getKey getValue");
  private static final Names TO_WRITE =
      new Names("add put offer poll set remove removeEldestEntry");

  private final ValueFlow flow;
  private final JdkCall call;
  private final Class<?> declared;
  private final boolean isReceiver;
  private final Set<AbstractObject> seen = new HashSet<>();
  private final Context context;

  Callback(ValueFlow flow, JdkCall call, Class<?> declared, boolean isReceiver) {
    this.flow = flow;
    this.call = call;
    this.declared = declared;
    this.isReceiver = isReceiver;
    Context now = call.operation.context;
    context = isStep() ? new Context(Phase.EVENT, now.trust()) : now;
  }

  private boolean isStep() {
    return declared.getPackageName().equals("dev.simkit.api.process");
  }

  @Override
  public void see(AbstractObject object) {
    if (!seen.add(object) || declared == Enum.class) {
      return;
    }
    if (isStep()) {
      flow.heap.steps.see(object);
    }
    if (object.site != null) {
      connect(
          object,
          flow.enterLambda(call.operation, context, object),
          JdkMethods.isFunction(object.type));
    } else if (ClassFiles.isModels(object.type) && !Throwable.class.isAssignableFrom(declared)) {
      callOverridingMethods(object);
    }
    flow.heap.load(object, AbstractObject.FUNCTIONS, this);
  }

  private void callOverridingMethods(AbstractObject object) {
    Class<?> type = object.type;
    boolean hasItems =
        !JdkMethods.isFunction(declared)
            && (Iterable.class.isAssignableFrom(type)
                || Iterator.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || Map.Entry.class.isAssignableFrom(type));
    boolean writes = isReceiver && !call.reads();
    // An LP may be its own comparator, and then has other methods that are not called here.
    Class<?> known = !hasItems && declared.isAssignableFrom(type) ? declared : type;
    Set<String> signatures = new TreeSet<>();
    addOverridable(known, signatures);
    for (String signature : signatures) {
      String name = signature.substring(0, signature.indexOf('('));
      ModelMethod method = flow.files.method(type, signature);
      if (method != null && (!hasItems || TO_READ.has(name) || (writes && TO_WRITE.has(name)))) {
        connect(object, flow.enter(call.operation, context, method, object), !hasItems);
      }
    }
  }

  private static void addOverridable(@Nullable Class<?> type, Set<String> signatures) {
    if (type == null
        || type == Object.class
        || type == Record.class
        || type == Enum.class
        || type == Lp.class) {
      return;
    }
    for (Method method : ClassFiles.isModels(type) ? new Method[0] : type.getDeclaredMethods()) {
      if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0
          && !OF_OBJECT.has(method.getName())) {
        signatures.add(method.getName() + Type.getMethodDescriptor(method));
      }
    }
    addOverridable(type.getSuperclass(), signatures);
    for (Class<?> face : type.getInterfaces()) {
      addOverridable(face, signatures);
    }
  }

  /** Connects the parameters and the result of a method to the slots of its object. */
  private void connect(AbstractObject object, Operation entry, boolean isFunction) {
    Heap heap = flow.heap;
    int slot = 0;
    for (Variable parameter : entry.operands.subList(1, entry.operands.size())) {
      Class<?> type = flow.files.load(entry.method.owner, parameter.declared);
      if (type == Object.class) {
        heap.slot(object, Math.min(slot++, 1)).flowTo(parameter);
      } else {
        heap.addAny(type, parameter);
      }
    }
    String name = entry.method.code.name;
    if (isFunction) {
      entry.result.flowTo(heap.slot(object, AbstractObject.RESULT));
    } else if (name.equals("entrySet")) {
      entry.result.flowTo(this);
      Variable entries = heap.load(entry.result, 0);
      entries.flowTo(this);
      heap.load(entries, 0).flowTo(heap.slot(object, 0));
      heap.load(entries, 1).flowTo(heap.slot(object, 1));
    } else if (name.equals("iterator") || object.site != null) {
      entry.result.flowTo(this);
      heap.load(entry.result, 0).flowTo(heap.slot(object, 0));
    } else {
      boolean isValue = name.equals("getValue") || Map.class.isAssignableFrom(object.type);
      entry.result.flowTo(heap.slot(object, isValue ? 1 : 0));
    }
  }
}
