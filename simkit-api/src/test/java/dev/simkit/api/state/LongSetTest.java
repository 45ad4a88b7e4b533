package dev.simkit.api.state;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

class LongSetTest extends ContainerCheck<LongSet, Set<Long>> {
  @Override
  LongSet newContainer() {
    return new LongSet();
  }

  @Override
  Set<Long> newCounterpart() {
    return new HashSet<>();
  }

  @Override
  void operate(LongSet ours, Set<Long> set, SplittableRandom random) {
    long item = key(random);
    same(ours.contains(item), set.contains(item));
    if (random.nextInt(100) == 0) {
      ours.clear();
      set.clear();
    } else if (random.nextBoolean()) {
      same(ours.add(item), set.add(item));
    } else {
      same(ours.remove(item), set.remove(item));
    }
  }

  @Override
  List<?> compare(LongSet ours, Set<Long> set) {
    List<Long> items = LongStream.of(ours.toArray()).boxed().toList();
    same(ours.size(), set.size());
    same(ours.isEmpty(), set.isEmpty());
    same(Set.copyOf(items), set);
    return items;
  }
}
