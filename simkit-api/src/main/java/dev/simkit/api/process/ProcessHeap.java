package dev.simkit.api.process;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Processes in order of a key and then a serial number, from which any can be removed. A process
 * can be in one agenda and one waiting line.
 */
final class ProcessHeap {
  static final int ABSENT = -1;

  private boolean isAgenda; // Not final, as the package's description explains.
  private @Nullable SimProcess[] processes = new SimProcess[2];
  private long[] keys = new long[2];
  private long[] serials = new long[2];
  private int size;

  ProcessHeap(boolean isAgenda) {
    this.isAgenda = isAgenda;
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  SimProcess first() {
    return at(0);
  }

  Stream<SimProcess> stream() {
    return IntStream.range(0, size).mapToObj(this::at);
  }

  long firstKey() {
    return keys[0];
  }

  long firstSerial() {
    return serials[0];
  }

  void add(SimProcess process, long key, long serial) {
    if (size == keys.length) {
      processes = Arrays.copyOf(processes, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
      serials = Arrays.copyOf(serials, 2 * size);
    }
    put(rise(size++, key, serial), process, key, serial);
  }

  void remove(SimProcess process) {
    int hole = isAgenda ? process.placeInAgenda : process.placeInLine;
    setPlace(process, ABSENT);
    SimProcess last = at(--size);
    processes[size] = null;
    if (hole < size) {
      long key = keys[size];
      long serial = serials[size];
      put(sink(rise(hole, key, serial), key, serial), last, key, serial);
    }
  }

  private int rise(int start, long key, long serial) {
    int hole = start;
    while (hole > 0 && precedes(key, serial, (hole - 1) / 2)) {
      move((hole - 1) / 2, hole);
      hole = (hole - 1) / 2;
    }
    return hole;
  }

  private int sink(int start, long key, long serial) {
    int hole = start;
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      int earlier =
          child + 1 < size && precedes(keys[child + 1], serials[child + 1], child)
              ? child + 1
              : child;
      if (precedes(key, serial, earlier)) {
        break;
      }
      move(earlier, hole);
      hole = earlier;
    }
    return hole;
  }

  private boolean precedes(long key, long serial, int place) {
    return key < keys[place] || (key == keys[place] && serial < serials[place]);
  }

  private SimProcess at(int place) {
    return Objects.requireNonNull(processes[place]);
  }

  private void move(int from, int to) {
    put(to, at(from), keys[from], serials[from]);
  }

  private void put(int place, SimProcess process, long key, long serial) {
    processes[place] = process;
    keys[place] = key;
    serials[place] = serial;
    setPlace(process, place);
  }

  private void setPlace(SimProcess process, int place) {
    if (isAgenda) {
      process.placeInAgenda = place;
    } else {
      process.placeInLine = place;
    }
  }
}
