package dev.simkit.api.internal;

import dev.simkit.api.internal.object.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.BitUtil;
import org.jspecify.annotations.Nullable;

/**
 * The undo log: for each write, the part of the LP, the slot in that part and the old value.
 * Entries have ever-growing positions in a ring, and the oldest are dropped as their events commit.
 */
public final class Journal extends Padded {
  private static final long REFERENCE = Long.MIN_VALUE;
  private static final int FIRST_CAPACITY = 1024;

  private long[] words;
  private @Nullable Object[] references;
  private int mask;
  private long oldest;
  private long next;
  boolean isWanted = true;
  private final List<Object> storedMutables = new ArrayList<>();
  private final Values values = new Values();
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  public Journal() {
    this(FIRST_CAPACITY);
  }

  /** Makes one with room for at least this many entries. */
  public Journal(int entries) {
    references = new Object[BitUtil.findNextPositivePowerOfTwo(Math.max(1, entries))];
    words = new long[2 * references.length];
    mask = references.length - 1;
  }

  public long position() {
    return next;
  }

  /**
   * Says whether the next events may be undone. If not, containers log nothing, and it only notes
   * the mutable objects that are stored.
   */
  public void setWanted(boolean wanted) {
    isWanted = wanted;
  }

  /** Logs the old value of a primitive. */
  public void add(int part, int slot, long old) {
    if (next - oldest > mask) {
      grow();
    }
    long[] ring = words;
    // Masking with the array's own length spares the range checks.
    int at = 2 * (int) next++;
    ring[at & (ring.length - 1)] = (long) part << 32 | (slot & 0xFFFF_FFFFL);
    ring[(at + 1) & (ring.length - 1)] = old;
  }

  /** Logs the old value of a reference, and notes the new one if it is mutable. */
  public void addReference(int part, int slot, @Nullable Object old, @Nullable Object replacement) {
    if (replacement != null && !values.isImmutable(replacement)) {
      storedMutables.add(replacement);
    }
    if (isWanted) {
      add(part, slot, 0);
      int index = index(next - 1);
      words[2 * index] |= REFERENCE;
      references[index] = old;
    }
  }

  /**
   * Adds entries that hold a copy of some fields, and returns the position of the first. Each has
   * room for two words and a reference, and only whoever fills them can read them.
   */
  public long addBlock(int entries) {
    long block = next;
    while (block + entries - oldest > references.length) {
      grow();
    }
    next = block + entries;
    return block;
  }

  public void putWord(long block, int offset, long value) {
    words[(2 * (int) block + offset) & (words.length - 1)] = value;
  }

  public long word(long block, int offset) {
    return words[(2 * (int) block + offset) & (words.length - 1)];
  }

  public void putReference(long block, int offset, @Nullable Object value) {
    references[index(block + offset)] = value;
  }

  public @Nullable Object reference(long block, int offset) {
    return references[index(block + offset)];
  }

  public boolean hasStoredMutables() {
    return !storedMutables.isEmpty();
  }

  /** Returns the mutable objects that were stored, for the kernel to look at and remove. */
  public List<Object> storedMutables() {
    return storedMutables;
  }

  public void rewind(long position) {
    next = position;
  }

  /** Frees the entries before a position. An old reference lingers until it is overwritten. */
  public void dropBefore(long position) {
    oldest = position;
  }

  /** Gives back the memory that undone entries have taken. */
  public void trim() {
    int capacity = Math.max(FIRST_CAPACITY, 2 * Integer.highestOneBit((int) (next - oldest)));
    long[] keptWords = new long[2 * capacity];
    @Nullable Object[] keptReferences = new Object[capacity];
    for (long position = oldest; position < next; position++) {
      int to = (int) position & (capacity - 1);
      System.arraycopy(words, 2 * index(position), keptWords, 2 * to, 2);
      keptReferences[to] = reference(position);
    }
    words = keptWords;
    references = keptReferences;
    mask = capacity - 1;
  }

  public boolean isReference(long position) {
    return words[2 * index(position)] < 0;
  }

  public int part(long position) {
    return (int) ((words[2 * index(position)] & ~REFERENCE) >>> 32);
  }

  public int slot(long position) {
    return (int) words[2 * index(position)];
  }

  public long value(long position) {
    return words[2 * index(position) + 1];
  }

  public @Nullable Object reference(long position) {
    return references[index(position)];
  }

  private int index(long position) {
    return (int) position & mask;
  }

  /**
   * Returns a ring of twice the length. Two copies end to end put every item where the wider mask
   * will look for it.
   */
  public static long[] doubled(long[] ring) {
    long[] wider = Arrays.copyOf(ring, 2 * ring.length);
    System.arraycopy(ring, 0, wider, ring.length, ring.length);
    return wider;
  }

  private void grow() {
    int capacity = mask + 1;
    long[] moreWords = doubled(words);
    references = Arrays.copyOf(references, 2 * capacity);
    words = moreWords;

    System.arraycopy(references, 0, references, capacity, capacity);
    mask = 2 * capacity - 1;
  }
}
