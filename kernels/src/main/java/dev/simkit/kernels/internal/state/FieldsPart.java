package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object's non-final fields and their shadow copies. A field's slot is its list index. */
abstract class FieldsPart extends StatePart {
  private static final @Nullable Object[] NO_REFERENCES = {};

  private final List<Field> fields;
  private final long[] shadow;
  private final @Nullable Object[] shadowReferences;

  FieldsPart(Object object) {
    super(object);
    fields = ClassDescription.of(object).nonFinal;
    shadow = new long[fields.size()];
    boolean primitivesOnly = fields.stream().allMatch(field -> field.getType().isPrimitive());
    shadowReferences = primitivesOnly ? NO_REFERENCES : new Object[fields.size()];
  }

  @Override
  final long prefetch() {
    return shadow[0];
  }

  @Override
  final boolean needsComparing() {
    return !fields.isEmpty();
  }

  /** Called by the compiled saver with each primitive's current bits. */
  final void compare(Journal journal, boolean logAll, int slot, long now) {
    long old = shadow[slot];
    if (old != now || logAll) {
      journal.add(number, slot, old);
      shadow[slot] = now;
    }
  }

  /** Called by the compiled saver with each reference that may lead to more state. */
  final void compareReference(Journal journal, boolean logAll, int slot, @Nullable Object now) {
    if (shadowReferences[slot] != now || logAll) {
      journal.addReference(number, slot, shadowReferences[slot], now);
      shadowReferences[slot] = now;
    }
  }

  /** Called by the compiled saver with each reference to something immutable or read-only. */
  final void compareValue(Journal journal, boolean logAll, int slot, @Nullable Object now) {
    if (shadowReferences[slot] != now || logAll) {
      journal.addReference(number, slot, shadowReferences[slot], null);
      shadowReferences[slot] = now;
    }
  }

  @Override
  final void restore(int slot, long old) {
    shadow[slot] = old;
    PrimitiveBits.write(fields.get(slot), object, old);
  }

  @Override
  final void restoreReference(int slot, @Nullable Object old) {
    shadowReferences[slot] = old;
    Introspection.write(fields.get(slot), object, old);
  }
}
