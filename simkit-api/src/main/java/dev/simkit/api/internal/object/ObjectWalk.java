package dev.simkit.api.internal.object;

import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The walk over a model's objects. It shows each field and item to {@link #visit}, which says where
 * to go on. It is breadth first, so paths are short and a long chain needs no deep stack.
 */
public abstract class ObjectWalk {
  /** What has been followed, in order. */
  protected final List<ReachedObject> reached = new ArrayList<>();

  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>(4);
  private int entered;

  protected ObjectWalk() {}

  /** Sees a holder's field, or else its item at an index. A root has no holder. */
  protected abstract void visit(
      @Nullable ReachedObject holder, @Nullable Field field, int index, @Nullable Object value);

  /** Sees the contents of an array or JDK object, if they are primitives. */
  protected void visitWords(ReachedObject holder, Object array) {}

  /** Returns the fields to visit. */
  protected List<Field> fieldsOf(ClassDescription type) {
    return type.fields;
  }

  /** Returns the contents to visit of a JDK object. */
  protected Object contentsOf(Object object, JdkAdapter adapter) {
    return adapter.list(object);
  }

  /** Has an object entered in its turn, and returns true; unless it has been followed before. */
  protected final boolean follow(ReachedObject next) {
    return numbers.putIfAbsent(next.object(), reached.size()) == null && reached.add(next);
  }

  /** Returns an object's place in {@link #reached}, or -1. */
  public final int numberOf(Object object) {
    return numbers.getOrDefault(object, -1);
  }

  /** Visits the value of each static field. Its class is thereby initialised. */
  protected final void visitStatics(List<Field> statics) {
    for (Field field : statics) {
      if (!Introspection.isClosed(field.getDeclaringClass())) {
        visit(null, field, -1, Introspection.read(Introspection.accessible(field), null));
      }
    }
  }

  /** Enters all that has been followed, and all that this leads to. */
  protected final void enterAll() {
    while (entered < reached.size()) {
      enter(reached.get(entered++));
    }
  }

  /** Visits all that one object holds. For an LP that includes its timers and statistics. */
  protected void enter(ReachedObject holder) {
    Object object = holder.object();
    ClassDescription type = holder.type();
    if (type.kind == ClassDescription.Kind.ARRAY) {
      visitContents(holder, object);
    } else if (type.adapter != null && type.kind != ClassDescription.Kind.STATELESS) {
      if (type.canChange) {
        visit(holder, null, -1, JdkAdapter.comparatorOf(object));
      }
      visitContents(holder, contentsOf(object, type.adapter));
    }
    List<Field> fields = fieldsOf(type);
    for (int i = 0; i < fields.size(); i++) {
      visit(holder, fields.get(i), -1, Introspection.read(fields.get(i), object));
    }
    if (object instanceof LpCore lp) {
      Lps.forEachRegistered(lp, container -> visit(holder, null, -1, container));
    }
  }

  protected final void visitContents(ReachedObject holder, Object contents) {
    if (contents instanceof Object[] items) {
      for (int i = 0; i < items.length; i++) {
        visit(holder, null, i, items[i]);
      }
    } else {
      visitWords(holder, contents);
    }
  }

  /**
   * Returns an object and those of its parts that pass a test, each after its own parts: the order
   * in which to make or hash a value of any depth.
   */
  public static List<Object> partsFirst(
      Object root, Function<Object, @Nullable Object[]> parts, Predicate<Object> test) {
    List<Object> order = new ArrayList<>();
    IdentityHashMap<Object, Boolean> finished = new IdentityHashMap<>();
    ArrayDeque<Object> stack = new ArrayDeque<>(List.of(root));
    for (Object top; (top = stack.peek()) != null; ) {
      if (finished.putIfAbsent(top, false) == null) {
        for (Object part : parts.apply(top)) {
          if (part != null && !finished.containsKey(part) && test.test(part)) {
            stack.push(part);
          }
        }
      } else if (finished.replace(stack.pop(), false, true)) {
        order.add(top);
      }
    }
    return order;
  }
}
