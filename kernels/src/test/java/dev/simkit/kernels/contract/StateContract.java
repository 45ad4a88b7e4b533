package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Simulation;
import dev.simkit.api.state.LongQueue;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** State is rolled back for the author, or refused by name: never wrong in silence. */
interface StateContract extends ContractPart {
  @Test
  default void anLpsOwnAndInheritedFieldsOfEveryTypeAreRolledBack() {
    Answer answer =
        subject()
            .withStraggler(
                gate -> {
                  Model model = ContractPart.newModel();
                  model.add("late", RollbackContract.late(gate, lp -> lp.post(1, 2, 0)));
                  model.add("fields", () -> new Holders.EveryField(gate));
                  return model;
                });

    assertThat(answer.lines())
        .hasSize(4)
        .last()
        .isEqualTo("4 false -4 -4 e -4 -4 0.0 -0.0 4.0 xxxx [[1], [3]]");
  }

  @Test
  default void anOptimisticKernelRefusesAJdkObjectThatItCannotRestoreByName() {
    assumeTrue(subject().isOptimistic());
    List<Supplier<Object>> unsaveable =
        List.of(
            ConcurrentSkipListMap::new,
            DoubleSummaryStatistics::new,
            CopyOnWriteArrayList::new,
            SplittableRandom::new);
    for (Supplier<Object> state : unsaveable) {
      String type = state.get().getClass().getSimpleName();
      mustRefuse(() -> new Holders.Holder(state.get()), "held", type);
      mustRefuse(() -> new Holders.Holder(new Holders.Box(state.get())), "contents", type);
      mustRefuse(() -> new Holders.Holder(new ArrayList<>(List.of(state.get()))), "held[]", type);
    }
  }

  @Test
  default void anOptimisticKernelRefusesSuchAnObjectMadeDuringTheRun() {
    assumeTrue(subject().isOptimistic());
    mustRefuse(
        () -> new Holders.Collector(event -> new StringJoiner("")), "collected", "StringJoiner");
  }

  @Test
  default void aParallelKernelRefusesAMutableObjectThatTwoLpsShare() {
    assumeTrue(subject().usesEveryThread());
    List<Supplier<Object>> mutable =
        List.of(() -> new Holders.Box(""), () -> new int[1], LongQueue::new, ArrayList::new);
    for (Supplier<Object> maker : mutable) {
      mustRefuseShared(maker, shared -> shared, "held");
      mustRefuseShared(maker, Holders.Box::new, "contents");
      mustRefuseShared(maker, List::of, "held");
    }
  }

  @Test
  default void lpsMayShareWhatIsImmutableOrMarkedReadOnly() {
    record Route(String name, List<Integer> hops) {}
    record Table(@ReadOnly Object next) {}
    Object shared = List.of(new Route("a", List.of(1, 2)), new Table(new int[3]), Gate.opened());

    Answer answer = subject().everywhere(pair(() -> new Holders.Holder(shared))).answer();

    assertThat(answer.error()).isNull();
    assertThat(answer.events()).isEqualTo(2);
  }

  @Test
  default void anLpThatKeepsTheEventViewIsRefusedByName() {
    mustRefuse(Holders.EventHolder::new, "lastEvent");
  }

  @Test
  default void anLpThatKeepsAMessageIsRefusedByName() {
    mustRefuse(Holders.MessageHolder::new, "unsent");
  }

  @Test
  default void anEventViewKeptInAFieldOfAnotherTypeIsReportedByName() {
    mustRefuse(() -> new Holders.Collector(event -> event), "collected");
  }

  @Test
  default void aMutablePayloadFailsAtTheSend() {
    Model model =
        pair(Actor.of(Actor.wakesAt(1), (lp, e) -> lp.draft().payload(new int[1]).send(0, 1)));

    assertThat(subject().everywhere(model).answer().error())
        .contains("lp[0] failed at 1s", "immutable", "int[]");
  }

  private void mustRefuseShared(
      Supplier<Object> maker, Function<Object, Object> wrapper, String field) {
    for (Setup setup : subject().threadCounts()) {
      Object shared = maker.get();
      mustRefuse(setup, () -> new Holders.Holder(wrapper.apply(shared)), field);
    }
  }

  private void mustRefuse(Supplier<? extends Lp> factory, String... words) {
    subject().threadCounts().forEach(setup -> mustRefuse(setup, factory, words));
  }

  private static void mustRefuse(Setup setup, Supplier<? extends Lp> factory, String... words) {
    assertThat(setup.run(Simulation.of(pair(factory))).answer().error())
        .as("the error of %s", setup)
        .contains(words);
  }

  static Model pair(Supplier<? extends Lp> factory) {
    Model model = ContractPart.newModel().channelsBetweenAll(1);
    model.addAll("lp", 2, index -> factory.get());
    return model;
  }
}
