package dev.simkit.api.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The counterpart is a list that a stable sort keeps in order. */
class ObjectPriorityQueueTest
    extends ContainerCheck<ObjectPriorityQueue<String>, List<Map.Entry<Long, String>>> {
  @Override
  ObjectPriorityQueue<String> newContainer() {
    return new ObjectPriorityQueue<>();
  }

  @Override
  List<Map.Entry<Long, String>> newCounterpart() {
    return new ArrayList<>();
  }

  @Override
  void operate(
      ObjectPriorityQueue<String> ours,
      List<Map.Entry<Long, String>> list,
      SplittableRandom random) {
    int choice = list.isEmpty() ? 0 : random.nextInt(200);
    if (choice < 115) {
      Map.Entry<Long, String> entry = Map.entry(key(random) / 4, "item " + random.nextInt());
      ours.add(entry.getKey(), entry.getValue());
      list.add(entry);
      list.sort(Map.Entry.comparingByKey());
    } else if (choice < 199) {
      same(ours.firstPriority(), list.get(0).getKey());
      same(ours.remove(), list.remove(0).getValue());
    } else {
      ours.clear();
      list.clear();
    }
  }

  @Override
  List<?> compare(ObjectPriorityQueue<String> ours, List<Map.Entry<Long, String>> list) {
    same(ours.size(), list.size());
    return ours.isEmpty() ? List.of() : List.of(same(ours.first(), list.get(0).getValue()));
  }
}
