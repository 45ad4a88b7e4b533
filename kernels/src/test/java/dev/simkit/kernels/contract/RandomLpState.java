package dev.simkit.kernels.contract;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A random LP's state, of every sort that an author may keep. Helper objects are made during the
 * run, and moved between fields, arrays, containers and each other, so that they get aliased, form
 * cycles, become unreachable and, on a rollback, reachable again.
 */
final class RandomLpState {
  private final PrimitiveFields[] slots = new PrimitiveFields[3];
  private final List<ContainerAdapter<Long>> numbers;
  private final List<ContainerAdapter<PrimitiveFields>> trinkets;
  private final ContainerAdapter<String> words;
  private final PrimitiveArrays tray = new PrimitiveArrays();
  private PrimitiveFields inHand = new PrimitiveFields();

  RandomLpState(LpEnvironment host) {
    numbers =
        List.of(host.numberShelf(0), host.numberShelf(1), host.numberShelf(2), host.numberShelf(3));
    trinkets = List.of(host.objectShelf(0), host.objectShelf(1), host.objectShelf(2));
    words = host.objectShelf(1);
  }

  /** Changes something, as the bits choose, and returns a hash of what it read. */
  long rearrange(LpEnvironment host, long bits) {
    SplittableRandom random = new SplittableRandom(bits);
    int key = random.nextInt(ContainerAdapter.KEYS);
    int slot = random.nextInt(slots.length);
    ContainerAdapter<Long> numberShelf = numbers.get(random.nextInt(numbers.size()));
    ContainerAdapter<PrimitiveFields> trinketShelf = trinkets.get(random.nextInt(trinkets.size()));
    long read = inHand.change(host, random) + tray.change(random);
    switch (random.nextInt(13)) {
      case 0, 1 -> numberShelf.put().accept(key, (long) random.nextInt());
      case 2 -> read += Objects.hashCode(numberShelf.take().apply(key));
      case 3 -> words.put().accept(key, "w" + read);
      case 4 -> read += Objects.hashCode(words.take().apply(key));
      case 5 -> inHand = new PrimitiveFields();
      case 6 -> trinketShelf.put().accept(key, inHand);
      case 7 -> pickUp(trinketShelf.take().apply(key));
      case 8 -> pickUp(trinketShelf.peek().apply(key));
      case 9 -> slots[slot] = random.nextBoolean() ? inHand : null;
      case 10 -> pickUp(slots[slot]);
      case 11 -> inHand.next = random.nextBoolean() ? slots[slot] : new PrimitiveFields();
      default -> pickUp(inHand.next);
    }
    return read;
  }

  /** Returns a hash of what is left. */
  long inventory() {
    long hash = inHand.hash();
    for (int key = 0; key < ContainerAdapter.KEYS; key++) {
      hash = 31 * hash + Objects.hashCode(words.peek().apply(key));
      for (ContainerAdapter<Long> shelf : numbers) {
        hash = 31 * hash + Objects.hashCode(shelf.take().apply(key));
      }
      for (ContainerAdapter<PrimitiveFields> shelf : trinkets) {
        PrimitiveFields trinket = shelf.take().apply(key);
        hash = 31 * hash + (trinket == null ? 0 : trinket.hash());
      }
    }
    return hash;
  }

  private void pickUp(@Nullable PrimitiveFields trinket) {
    if (trinket != null) {
      inHand = trinket;
    }
  }
}
