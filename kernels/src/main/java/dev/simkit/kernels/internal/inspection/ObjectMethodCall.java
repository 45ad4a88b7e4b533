package dev.simkit.kernels.internal.inspection;

import dev.simkit.kernels.internal.inspection.AbstractObject.Trait;
import dev.simkit.kernels.internal.inspection.Context.Trust;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's calls of {@code toString}, {@code hashCode} or {@code equals} on objects and on their
 * items; or, for a look-up or a sort, of the last two and {@code compareTo}.
 */
final class ObjectMethodCall implements Watcher {
  private static final String TO_STRING = "toString()Ljava/lang/String;";
  private static final String HASH_CODE = "hashCode()I";
  private static final String EQUALS = "equals(Ljava/lang/Object;)Z";

  private final ValueFlow flow;
  private final Operation call;
  private final String name;
  private final Variable text;
  private final Variable seen;

  /** Whether arrays are taken apart, as by {@code Arrays.deepToString}. */
  boolean isDeep;

  ObjectMethodCall(ValueFlow flow, Operation call, String name, Variable text) {
    this.flow = flow;
    this.call = call;
    this.name = name;
    this.text = text;
    seen = flow.heap.variable();
  }

  @Override
  public void see(AbstractObject object) {
    if (seen.objects.contains(object)) {
      return;
    }
    seen.see(object);
    if (name.equals("compareTo")) {
      callsOwn(object, HASH_CODE, call.context.trusting(Trust.ANY_HASH));
      callsOwn(object, "compareTo(Ljava/lang/Object;)I", call.context);
    }
    String signature =
        name.equals("toString") ? TO_STRING : name.equals("hashCode") ? HASH_CODE : EQUALS;
    if (!callsOwn(object, signature, call.context)) {
      inherit(object);
    }
  }

  private boolean callsOwn(AbstractObject object, String signature, Context context) {
    ModelMethod own = flow.files.method(object.type, signature);
    if (own != null) {
      Operation entry = flow.enter(call, context, own, object);
      Heap.pass(entry.result, null, entry.isVouchedFor(), text);
      if (entry.operands.size() > 1) {
        seen.flowTo(entry.operands.get(1));
      }
    }
    return own != null;
  }

  /** Takes a call that runs the JDK's own method. */
  void inherit(AbstractObject object) {
    boolean isText = name.equals("toString");

    String shown = null;
    if (object.type == String.class) {
      shown = object.disorder;
    } else if ((isText || name.equals("hashCode")) && usesIdentity(object)) {
      boolean hasOwnHash = isText && flow.files.method(object.type, HASH_CODE) != null;
      shown = hasOwnHash ? null : "the identity hash codes of " + Findings.nameOf(object.type);
    } else if (!object.isValue) {
      takeApart(object);
    }
    show(shown, object);
  }

  /** Takes a call that goes on to each of an object's items. */
  void takeApart(AbstractObject object) {
    flow.heap.load(object, 0, this);
    flow.heap.load(object, 1, this);
    if (name.equals("toString") && object.disorder != null) {
      show("the hash order of " + object.disorder, object);
    }
  }

  private void show(@Nullable String shown, AbstractObject object) {
    if (shown != null && call.context.trust() == Trust.NONE && !object.isVouchedFor) {
      if (name.equals("toString")) {
        text.see(flow.heap.objectOf(String.class).variant(shown, null, false));
      } else if (call.shown == null) {
        call.shown = shown;
      }
    }
  }

  private boolean usesIdentity(AbstractObject object) {
    if (object.type.isArray() || object.site != null || object.is(Trait.INEXACT)) {
      return object.type.isArray() ? !isDeep : object.site != null;
    }
    if (object.isValue) {
      return name.equals("hashCode") && Enum.class.isAssignableFrom(object.type);
    }
    try {
      return ClassFiles.baseOf(object.type).getMethod(name).getDeclaringClass() == Object.class;
    } catch (NoSuchMethodException ofAnInterface) {
      return true;
    }
  }
}
