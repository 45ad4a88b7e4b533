package dev.simkit.api.internal.object;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map by identity that keeps no key alive. */
public final class WeakIdentityMap<V> {
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
  private final Map<Key, V> entries = new HashMap<>();

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object object, @Nullable ReferenceQueue<Object> queue) {
      super(object, queue);
      hash = System.identityHashCode(object);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this || (other instanceof Key key && !refersTo(null) && key.refersTo(get()));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  public @Nullable V get(Object key) {
    return entries.get(new Key(key, null));
  }

  public @Nullable V put(Object key, V value) {
    for (Object gone; (gone = collected.poll()) != null; ) {
      entries.remove(gone);
    }
    return entries.put(new Key(key, collected), value);
  }
}
