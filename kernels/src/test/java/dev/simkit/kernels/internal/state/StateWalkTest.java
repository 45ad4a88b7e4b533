package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Counter;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.RandomStream;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.object.ReachedObject;
import dev.simkit.api.internal.object.Values;
import dev.simkit.api.state.ObjectList;
import dev.simkit.kernels.internal.state.HoldingLp.Box;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StateWalkTest {
  private final Box box = new Box();

  private record Wrapper(Object content) {}

  private record ReadOnlyWrapper(@ReadOnly Object content) {}

  @SuppressWarnings("UnusedVariable") // read by the walk
  private static final class KernelUser extends Lp {
    private final RandomStream stream = random();

    KernelUser() {
      counter("kept in no field");
    }

    @Override
    protected void process(Event event) {}
  }

  @Test
  void itFollowsFieldsArraysContainersRecordsAndJdkCollections() {
    ObjectList<Object> list = new ObjectList<>();
    list.add(new Wrapper(Map.of("key", Optional.of(box))));

    List<ReachedObject> reached = walkHolding(new Object[] {null, list});

    assertThat(reached)
        .extracting(ReachedObject::path)
        .startsWith(
            "HoldingLp",
            "HoldingLp.held",
            "HoldingLp.held[]",
            "HoldingLp.held[].items",
            "HoldingLp.held[].items[]",
            "HoldingLp.held[].items[].content");
    assertThat(reached.get(reached.size() - 1).object()).isSameAs(box);
  }

  @Test
  void anObjectThatIsReachedTwiceOrInACycleIsListedOnceByItsShortestPath() {
    Object[] array = {new Wrapper(box), box};
    box.next = array;

    assertThat(walkHolding(array))
        .extracting(ReachedObject::path)
        .containsExactly("HoldingLp", "HoldingLp.held", "HoldingLp.held[]", "HoldingLp.held[]");
  }

  @Test
  void immutableAndReadOnlyObjectsAreLeftOut() {
    Object[] array = {"text", List.of(1), new Wrapper("text"), new ReadOnlyWrapper(box)};

    assertThat(walkHolding(array))
        .extracting(ReachedObject::path)
        .containsExactly("HoldingLp", "HoldingLp.held");
  }

  @Test
  void anotherLpIsListedButNotEntered() {
    LpCore other = HoldingLp.runOf(List.of(() -> HoldingLp.of(box))).lp(0);

    assertThat(walkHolding(other))
        .extracting(ReachedObject::path)
        .containsExactly("HoldingLp", "HoldingLp.held");
  }

  @Test
  void aStatisticIsFoundWithoutAFieldButTheLpsOwnRandomStreamIsLeftOut() {
    LpCore lp = HoldingLp.runOf(List.of(KernelUser::new)).lp(0);

    assertThat(StateWalk.from(lp, new Values()))
        .extracting(reached -> reached.object().getClass().getName())
        .containsExactly(KernelUser.class.getName(), Counter.class.getName());
  }

  @Test
  void aLongChainDoesNotOverflowTheStack() {
    Box last = box;
    for (int i = 1; i < 20_000; i++) {
      Box next = new Box();
      last.next = next;
      last = next;
    }

    assertThat(walkHolding(box).size()).isEqualTo(1 + 20_000);
  }

  private static List<ReachedObject> walkHolding(Object held) {
    return StateWalk.from(HoldingLp.runOf(List.of(() -> HoldingLp.of(held))).lp(0), new Values());
  }
}
