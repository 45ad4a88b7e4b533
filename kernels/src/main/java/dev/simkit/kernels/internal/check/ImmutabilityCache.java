package dev.simkit.kernels.internal.check;

import dev.simkit.api.internal.Immutables;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * Remembers which objects are immutable, as finding that out means reading all of a large table.
 */
final class ImmutabilityCache {
  private static final int MAX_SIZE = 100_000;

  private final Set<Object> known = Collections.newSetFromMap(new IdentityHashMap<>());

  boolean isImmutable(Object object) {
    if (known.size() > MAX_SIZE) {
      known.clear();
    }
    return known.contains(object) || (Immutables.isImmutable(object) && known.add(object));
  }
}
