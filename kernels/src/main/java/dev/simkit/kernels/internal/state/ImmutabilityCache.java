package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.Immutables;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Remembers which objects are immutable, as finding out may mean reading a large table. */
public final class ImmutabilityCache {
  private static final int MAX_SIZE = 100_000;

  private final Set<Object> known = Collections.newSetFromMap(new IdentityHashMap<>());

  public boolean isImmutable(Object object) {
    if (Immutables.isMutableByClass(object)) {
      return false;
    }
    if (known.size() > MAX_SIZE) {
      known.clear();
    }
    return known.contains(object) || (Immutables.isImmutable(object) && known.add(object));
  }
}
