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
  private final List<ContainerAdapter<PrimitiveFields>> objects;
  private final ContainerAdapter<String> words;
  private final PrimitiveArrays arrays = new PrimitiveArrays();
  private final boolean mayUseJdk;
  private PrimitiveFields current = new PrimitiveFields();
  private RandomJdkState jdk;

  /** With JDK state, every other LP has that from the start, and the rest make it in some event. */
  RandomLpState(LpEnvironment environment, boolean usesJdk, int lp) {
    mayUseJdk = usesJdk;
    jdk = usesJdk && lp % 2 == 0 ? new RandomJdkState(lp) : null;
    numbers =
        List.of(
            environment.numberContainer(0),
            environment.numberContainer(1),
            environment.numberContainer(2),
            environment.numberContainer(3));
    objects =
        List.of(
            environment.objectContainer(0),
            environment.objectContainer(1),
            environment.objectContainer(2));
    words = environment.objectContainer(1);
  }

  /** Changes something, as the bits choose, and returns a hash of what it read. */
  long mutate(LpEnvironment environment, long bits) {
    SplittableRandom random = new SplittableRandom(bits);
    int key = random.nextInt(ContainerAdapter.KEYS);
    int slot = random.nextInt(slots.length);
    ContainerAdapter<Long> numberContainer = numbers.get(random.nextInt(numbers.size()));
    ContainerAdapter<PrimitiveFields> objectContainer = objects.get(random.nextInt(objects.size()));
    long read = current.change(environment, random) + arrays.change(random);
    if (mayUseJdk && random.nextInt(16) == 0) {
      jdk = new RandomJdkState(read);
    }
    read += jdk == null ? 0 : jdk.mutate(random);
    switch (random.nextInt(13)) {
      case 0, 1 -> numberContainer.put().accept(key, (long) random.nextInt());
      case 2 -> read += Objects.hashCode(numberContainer.take().apply(key));
      case 3 -> words.put().accept(key, "w" + read);
      case 4 -> read += Objects.hashCode(words.take().apply(key));
      case 5 -> current = new PrimitiveFields();
      case 6 -> objectContainer.put().accept(key, current);
      case 7 -> select(objectContainer.take().apply(key));
      case 8 -> select(objectContainer.peek().apply(key));
      case 9 -> slots[slot] = random.nextBoolean() ? current : null;
      case 10 -> select(slots[slot]);
      case 11 -> current.next = random.nextBoolean() ? slots[slot] : new PrimitiveFields();
      default -> select(current.next);
    }
    return read;
  }

  /** Returns a hash of what is left. */
  long hash() {
    long hash = current.hash();
    for (int key = 0; key < ContainerAdapter.KEYS; key++) {
      hash = 31 * hash + Objects.hashCode(words.peek().apply(key));
      for (ContainerAdapter<Long> container : numbers) {
        hash = 31 * hash + Objects.hashCode(container.take().apply(key));
      }
      for (ContainerAdapter<PrimitiveFields> container : objects) {
        PrimitiveFields object = container.take().apply(key);
        hash = 31 * hash + (object == null ? 0 : object.hash());
      }
    }
    return hash;
  }

  private void select(@Nullable PrimitiveFields object) {
    if (object != null) {
      current = object;
    }
  }
}
