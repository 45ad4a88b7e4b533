package dev.simkit.kernels.internal.state;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A copy of all of an LP's state at one moment. Restoring it writes into the same objects, so
 * references to them stay right.
 */
public final class StateCopy {
  private final LpCore lp;
  private final long[] builtIn = new long[Lps.SAVED_WORDS];
  private final List<JdkState.Refill> refills = new ArrayList<>();

  // The other objects, and their values in the same order.
  private final List<Object> objects = new ArrayList<>();
  private final List<@Nullable Object> references = new ArrayList<>();
  private long[] words = new long[16];
  private int wordCount;

  /**
   * Copies an LP that is between two events.
   *
   * @throws ModelException if it holds something that cannot be rolled back
   */
  public StateCopy(LpCore lp, StateSaver saver) {
    this.lp = lp;
    Lps.save(lp, builtIn, 0);
    for (ReachedObject reached : saver.savableObjects(lp)) {
      add(reached.object());
    }
  }

  private void add(Object object) {
    if (object.getClass().isArray()) {
      objects.add(object);
      references.add(ArrayPart.copyOf(object));
      return;
    }
    FieldLayout layout = FieldLayout.of(object);
    if (layout.hasHiddenState()) {
      if (JdkState.isSupported(object.getClass())) {
        refills.add(new JdkState.Refill(object, JdkState.contents(object)));
      }
      return;
    }
    if (object instanceof Container) {
      // A walk does not list a container's own arrays.
      for (Field field : layout.objects()) {
        Object part = Introspection.read(field, object);
        if (part != null && field.getType().isArray()) {
          add(part);
        }
      }
    }
    objects.add(object);
    for (int i = 0; i < layout.nonFinal().size(); i++) {
      addField(layout.nonFinal().get(i), object);
    }
    if (object instanceof Container container) {
      references.add(Containers.exportTransient(container));
    }
  }

  private void addField(Field field, Object owner) {
    if (!field.getType().isPrimitive()) {
      references.add(Introspection.read(field, owner));
      return;
    }
    if (wordCount == words.length) {
      words = Arrays.copyOf(words, 2 * wordCount);
    }
    words[wordCount++] = PrimitiveBits.read(field, owner);
  }

  /** Puts the LP back as it was. It can be done any number of times. */
  public void restore() {
    Lps.restore(lp, builtIn, 0);
    Iterator<@Nullable Object> values = references.iterator();
    int word = 0;
    for (Object object : objects) {
      if (object.getClass().isArray()) {
        System.arraycopy(
            Objects.requireNonNull(values.next()), 0, object, 0, Array.getLength(object));
        continue;
      }
      List<Field> fields = FieldLayout.of(object).nonFinal();
      for (int i = 0; i < fields.size(); i++) {
        if (fields.get(i).getType().isPrimitive()) {
          PrimitiveBits.write(fields.get(i), object, words[word++]);
        } else {
          Introspection.write(fields.get(i), object, values.next());
        }
      }
      if (object instanceof Container container) {
        Containers.importTransient(container, (long[]) Objects.requireNonNull(values.next()));
      }
    }
    JdkState.refill(refills);
  }
}
