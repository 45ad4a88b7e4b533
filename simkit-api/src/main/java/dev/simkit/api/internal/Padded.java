package dev.simkit.api.internal;

import java.lang.invoke.ConstantBootstraps;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Padding ahead of a subclass's fields, so that an object that one thread writes for every event or
 * batch, or that several threads use, does not share a cache line with its neighbours in the heap.
 *
 * <p>A superclass cannot pad the end, so such a class declares 15 unused references as its last
 * fields. HotSpot puts a subclass's references after its primitives, in the order declared; unused
 * longs would end up before them. One may fill a gap, and 14 span the 56 bytes that are needed. If
 * its superclass ends in a reference, JDK 25 puts the references first, so such a class may have no
 * primitives beside them.
 *
 * <p>Clusters, their event lists and the ends of their channels are padded only at the front, as a
 * model may have one of each for every LP.
 */
public abstract class Padded {
  // The int fills the gap after the object header, where the JVM would put a subclass's field.
  int gap;
  long pad0, pad1, pad2, pad3, pad4, pad5, pad6;

  /** Returns a handle on a field of the lookup's class; an atomic object would not be padded. */
  protected static VarHandle handle(MethodHandles.Lookup lookup, String field, Class<?> type) {
    return ConstantBootstraps.fieldVarHandle(
        lookup, field, VarHandle.class, lookup.lookupClass(), type);
  }
}
