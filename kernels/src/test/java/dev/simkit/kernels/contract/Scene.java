package dev.simkit.kernels.contract;

import dev.simkit.api.Event;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.process.ProcessLp;
import dev.simkit.api.process.Resource;
import dev.simkit.api.process.Signal;
import dev.simkit.api.process.SimProcess;
import dev.simkit.api.process.Step;
import dev.simkit.api.process.Store;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** An LP whose processes a script starts. They say when their steps ran. */
final class Scene extends ProcessLp {
  final Resource one = resource("one", 1);
  final Resource urgent = preemptiveResource("urgent", 1);
  final Resource room = preemptiveResource("room", 1);
  final Store<String> shelf = store("shelf", 1);
  final Signal bell = new Signal();
  @ReadOnly private final Consumer<Scene> script;
  @ReadOnly private final BiConsumer<Scene, Event> receiver;
  @ReadOnly private final Gate gate;

  Scene(Consumer<Scene> script, BiConsumer<Scene, Event> receiver, Gate gate) {
    this.script = script;
    this.receiver = receiver;
    this.gate = gate;
  }

  @Override
  protected void initialize() {
    script.accept(this);
  }

  @Override
  protected void receive(Event event) {
    if (event.sender() == self()) {
      receiver.accept(this, event);
    }
  }

  SimProcess at(long time, Step first) {
    return start(time, first);
  }

  void opensGateAt(long time) {
    start(time, process -> gate.open());
  }

  /** Sends itself an event whose words count up from a number, which is also its payload. */
  void post(long time, long a) {
    message(3).priority(2).a(a).b(a + 1).c(a + 2).payload("order " + a).send(self(), time);
  }

  void postAgain(Event event, long delay) {
    forward(event, self(), delay);
  }

  Resource anotherResource(String name) {
    return resource(name, 1);
  }

  Step say(Object text) {
    return process -> trace(now() + " " + text);
  }

  /** Starts a process that holds a resource for a time, and says when it is done. */
  SimProcess use(long time, Resource resource, long length, String name) {
    return at(time, p -> p.acquire(resource, q -> q.hold(length, say(name))));
  }

  /** Starts one that takes two resources in turn. */
  SimProcess useBoth(long time, Resource first, Resource second, long length, String name) {
    return at(time, p -> p.acquire(first, q -> q.acquire(second, r -> r.hold(length, say(name)))));
  }

  /** Holds for ten ticks, and begins again after each interrupt. */
  void patrol(SimProcess guard) {
    guard
        .hold(10, say("quiet"))
        .onInterrupt(
            same -> {
              say("alarm").run(same);
              patrol(same);
            });
  }
}
