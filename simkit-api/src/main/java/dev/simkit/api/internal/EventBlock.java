package dev.simkit.api.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Events held by value, eight words each, in one flat array. Every queue, channel and log stores
 * its events in these. The last word, the <i>tag</i>, is free for whoever holds the event.
 */
public class EventBlock {
  static final int WORDS = 8;
  static final int RANK = 1;
  static final int SERIAL = 2;
  static final int ADDRESS = 3; // payload hash:32 (0 for no payload) | target:32
  static final int A = 4;
  static final int B = 5;
  static final int C = 6;
  static final int TAG = 7;
  private static final int LARGE_CAPACITY = 1 << 14;
  private static final @Nullable Object[] NO_PAYLOADS = {};

  /** The most events that a block can hold. */
  public static final int MAX_CAPACITY = 1 << 27;

  long[] words;
  private @Nullable Object[] payloads = NO_PAYLOADS;

  public EventBlock(int capacity) {
    words = new long[capacity * WORDS];
  }

  public final int capacity() {
    return words.length / WORDS;
  }

  /** Adds half as much room again, or a quarter to a large block, keeping the events. */
  public final void grow() {
    int capacity = capacity();
    if (capacity == MAX_CAPACITY) {
      throw new OutOfMemoryError("one event list cannot hold more than " + capacity + " events");
    }
    words =
        Arrays.copyOf(
            words,
            Math.min(MAX_CAPACITY, capacity + capacity / (capacity < LARGE_CAPACITY ? 2 : 4) + 1)
                * WORDS);
  }

  public final long time(int index) {
    return words[index * WORDS];
  }

  public final long rank(int index) {
    return words[index * WORDS + RANK];
  }

  public final int depth(int index) {
    return EventKey.depth(rank(index));
  }

  public final long serial(int index) {
    return words[index * WORDS + SERIAL];
  }

  public final int target(int index) {
    return (int) words[index * WORDS + ADDRESS];
  }

  public final long tag(int index) {
    return words[index * WORDS + TAG];
  }

  public final void setTag(int index, long tag) {
    words[index * WORDS + TAG] = tag;
  }

  public final @Nullable Object payload(int index) {
    return words[index * WORDS + ADDRESS] >>> 32 == 0 ? null : payloads[index];
  }

  /** Returns whether an event here comes before one in another block; tags break equal keys. */
  public final boolean precedes(int index, EventBlock other, int otherIndex) {
    long time = time(index);
    long otherTime = other.time(otherIndex);
    return time != otherTime ? time < otherTime : winsTie(index, other, otherIndex);
  }

  /** Like {@link #precedes}, for two events known to have the same time. */
  public final boolean winsTie(int index, EventBlock other, int otherIndex) {
    if (rank(index) != other.rank(otherIndex)) {
      return rank(index) < other.rank(otherIndex);
    }
    if (serial(index) != other.serial(otherIndex)) {
      return serial(index) < other.serial(otherIndex);
    }
    return tag(index) < other.tag(otherIndex);
  }

  /** Overwrites the event at an index with a copy of another. */
  public final void set(int index, EventBlock source, int sourceIndex) {
    // The JIT compiler turns a copy this short into plain moves, with one check of each range.
    System.arraycopy(source.words, sourceIndex * WORDS, words, index * WORDS, WORDS);
    if (source.payloads.length > 0 && words[index * WORDS + ADDRESS] >>> 32 != 0) {
      storePayload(index, source.payloads[sourceIndex]);
    }
  }

  /** Overwrites the event at an index with one that has no payload. */
  public final void write(
      int index, long time, long rank, long serial, int target, long a, long b, long c, long tag) {
    long[] to = words;
    int t = index * WORDS;
    to[t] = time;
    to[t + RANK] = rank;
    to[t + SERIAL] = serial;
    to[t + ADDRESS] = target;
    to[t + A] = a;
    to[t + B] = b;
    to[t + C] = c;
    to[t + TAG] = tag;
  }

  final void attach(int index, Object payload, int nonZeroHash) {
    words[index * WORDS + ADDRESS] |= (long) nonZeroHash << 32;
    storePayload(index, payload);
  }

  public final EventCopy copy(int index) {
    int f = index * WORDS;
    int hash = (int) (words[f + ADDRESS] >>> 32);
    Object payload = payload(index);
    long a = words[f + A];
    long b = words[f + B];
    long c = words[f + C];
    return new EventCopy(
        time(index), rank(index), serial(index), target(index), a, b, c, hash, payload);
  }

  final void read(int index, CurrentEvent into) {
    long[] from = words;
    int f = index * WORDS;
    into.time = from[f];
    into.rank = from[f + RANK];
    into.serial = from[f + SERIAL];
    into.a = from[f + A];
    into.b = from[f + B];
    into.c = from[f + C];
    into.payloadHash = (int) (from[f + ADDRESS] >>> 32);
    if (into.payloadHash != 0) {
      into.payload = payloads[index];
    }
  }

  // A payload stays referenced until another takes its place: at most one per slot.
  final void storePayload(int index, @Nullable Object payload) {
    if (index >= payloads.length) {
      payloads = Arrays.copyOf(payloads, capacity());
    }
    payloads[index] = payload;
  }
}
