package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Event;
import dev.simkit.api.Message;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Events come in the order of time, depth, priority, sender and send count. */
interface OrderContract extends ContractPart {
  @Test
  default void oneSendToManyIsASendToEachInTurn() {
    Answer many =
        Agreement.of(
                subject().threadCounts(),
                broadcast(
                    message -> {
                      message.sendToRange(1, 3, 2);
                      message.sendToEach(new int[] {3, 0, 3}, 2);
                    }),
                run -> run)
            .answer();
    Model oneByOne =
        broadcast(message -> IntStream.of(1, 2, 3, 3, 0, 3).forEach(to -> message.send(to, 2)));

    assertThat(many.count("lp[3]", "seen")).isEqualTo(3);
    Setup.SEQUENTIAL.run(Simulation.of(oneByOne)).mustGive(many);
  }

  private static Model broadcast(Consumer<Message> sending) {
    Model model = ContractPart.newModel().channelsBetweenAll(2);
    Consumer<Actor> start =
        lp -> sending.accept(lp.draft().a(1).b(2).c(3).priority(4).payload("news"));
    model.addAll("lp", 5, index -> new Actor(index == 0 ? start : Actor.WAITS, Actor.IGNORES));
    return model;
  }

  @Test
  default void simultaneousEventsFromManyLpsComeInOrderOfSenderAndSendCount() {
    int senders = 40;
    Model model = ContractPart.newModel().channelsBetweenAll(1);
    int sink = model.add("sink", Actor.of(Actor.WAITS, (lp, event) -> lp.say(event.a())));
    // The higher the id, the earlier it sends: order of arrival is the wrong answer.
    model.addAll(
        "sender",
        senders,
        index ->
            new Actor(
                Actor.wakesAt(senders - index),
                (lp, event) -> {
                  lp.post(sink, 100 - lp.time(), 2L * index);
                  lp.post(sink, 100 - lp.time(), 2L * index + 1);
                }));

    assertThat(subject().everywhere(model).answer().lines())
        .isEqualTo(IntStream.range(0, 2 * senders).mapToObj(String::valueOf).toList());
  }

  @Test
  default void depthOutranksPriorityWhichOutranksTheSender() {
    Model model = ContractPart.newModel();
    int sink =
        model.add(
            "sink", Actor.of(Actor.WAITS, (lp, event) -> lp.say(event.payload(String.class))));
    model.add(
        "first",
        Actor.of(
            lp -> {
              lp.draft().priority(127).payload("last priority").send(sink, 5);
              lp.draft().payload("low sender").send(sink, 5);
              lp.draft().priority(-128).send(lp.id(), 5);
            },
            (lp, event) -> lp.draft().priority(-128).payload("deeper").send(sink, 0)));
    model.add(
        "second",
        Actor.of(
            lp -> {
              lp.draft().priority(-128).payload("later").send(sink, 6);
              lp.draft().payload("high sender").send(sink, 5);
              lp.draft().priority(-1).payload("urgent").send(sink, 5);
            },
            Actor.IGNORES));

    assertThat(subject().everywhere(model).answer().lines())
        .containsExactly("urgent", "low sender", "high sender", "last priority", "deeper", "later");
  }

  @Test
  default void sendsOnAChannelNeedNotBeInTimeOrder() {
    Model model = ContractPart.newModel();
    int sink = model.add("sink", Actor.of(Actor.WAITS, (lp, event) -> lp.say(lp.time())));
    int source =
        model.add(
            "source",
            Actor.of(
                Actor.wakesAt(1),
                (lp, event) -> {
                  lp.post(sink, 1000 - 2 * lp.time(), 0);
                  if (lp.seen < 300) {
                    lp.post(lp.id(), 1, 0);
                  }
                }));
    model.channel(source, sink, 3).channel(sink, source, 3);

    assertThat(subject().everywhere(model).answer().lines())
        .isEqualTo(IntStream.range(700, 1000).mapToObj(String::valueOf).toList());
  }

  @Test
  default void linesFromInitializeComeFirstInOrderOfLp() {
    Model model = ContractPart.newModel().channelsBetweenAll(1);
    Consumer<Actor> start =
        lp -> {
          lp.say("hello " + lp.id());
          lp.draft().priority(-lp.id()).send(lp.id(), 0);
          lp.say("again " + lp.id());
        };
    model.addAll("lp", 3, index -> new Actor(start, (lp, event) -> lp.say("event " + index)));

    assertThat(String.join(", ", subject().everywhere(model).answer().lines()))
        .isEqualTo(
            "hello 0, again 0, hello 1, again 1, hello 2, again 2, event 2, event 1, event 0");
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  default void aZeroDelayLoopIsAnErrorThatNamesItsLpsAndTheDepth() {
    Model model = ContractPart.newModel();
    // Each LP takes 50 steps in turn. MemoryContract has the chain that crosses at every step.
    BiConsumer<Actor, Event> step =
        (lp, event) -> lp.post(event.a() % 50 == 0 ? 1 - lp.id() : lp.id(), 0, event.a() + 1);
    model.add("hen", Actor.of(Actor.wakesAt(1), step));
    model.add("egg", Actor.of(Actor.WAITS, step));

    assertThat(
            subject().onEachThreadCount(model.channel(0, 1, 0).channel(1, 0, 0)).answer().error())
        .contains("zero-delay loop", "1000000", "-> hen", "-> egg");
  }
}
