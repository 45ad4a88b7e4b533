package dev.simkit.kernels.internal.state;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.ReachedObject;
import dev.simkit.api.internal.object.Refill;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A copy of all of an LP's state at one moment. Restoring it writes into the same objects, so
 * references to them stay right.
 */
public final class StateCopy {
  private final LpCore lp;
  private final long[] builtIn = new long[Lps.SAVED_WORDS];

  /** The objects that have fields, each with its copier, and the values of those in that order. */
  private final List<Object> objects = new ArrayList<>();

  private final List<FieldCopier> copiers = new ArrayList<>();
  private final Journal fields;

  /** Arrays and containers, each followed by a copy of its items or of its transient words. */
  private final List<Object> others = new ArrayList<>();

  private final List<Refill> refills = new ArrayList<>();

  /**
   * Copies an LP that is between two events.
   *
   * @throws ModelException if it holds something that cannot be rolled back
   */
  public StateCopy(LpCore lp, StateSaver saver) {
    this.lp = lp;
    Lps.save(lp, builtIn, 0);
    int entries = 0;
    for (ReachedObject reached : saver.savableObjects(lp)) {
      entries += add(reached.object(), reached.type());
    }
    fields = new Journal(entries);
    for (int i = 0; i < objects.size(); i++) {
      copiers.get(i).save(objects.get(i), fields);
    }
  }

  /** Returns how many entries the object's fields need. */
  private int add(Object object, ClassDescription type) {
    if (type.kind == ClassDescription.Kind.ARRAY) {
      Collections.addAll(others, object, ArrayPart.copyOf(object));
    } else if (type.adapter != null && type.canChange) {
      refills.add(new Refill(type.adapter, object, type.adapter.list(object)));
    } else if (object instanceof Container container) {
      // A walk does not list a container's own arrays.
      for (Field field : type.references) {
        Object array = field.getType().isArray() ? Introspection.read(field, object) : null;
        if (array != null) {
          Collections.addAll(others, array, ArrayPart.copyOf(array));
        }
      }
      Collections.addAll(others, container, Containers.exportTransient(container));
    }
    if (type.nonFinal.isEmpty()) {
      return 0;
    }
    FieldCopier copier = FieldSaver.copierOfAllFields(type.type);
    objects.add(object);
    copiers.add(copier);
    return copier.entries();
  }

  /** Puts the LP back as it was. It can be done any number of times. */
  public void restore() {
    Lps.restore(lp, builtIn, 0);
    long block = 0;
    for (int i = 0; i < objects.size(); i++) {
      copiers.get(i).restore(objects.get(i), fields, block);
      block += copiers.get(i).entries();
    }
    for (int i = 0; i < others.size(); i += 2) {
      Object copy = others.get(i + 1);
      if (others.get(i) instanceof Container container) {
        Containers.importTransient(container, (long[]) copy);
      } else {
        System.arraycopy(copy, 0, others.get(i), 0, Array.getLength(copy));
      }
    }
    Refill.applyAll(refills);
  }
}
