package dev.simkit.kernels.contract;

import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;
import dev.simkit.api.process.ProcessLp;
import dev.simkit.api.process.Resource;
import dev.simkit.api.process.Signal;
import dev.simkit.api.process.SimProcess;
import dev.simkit.api.process.Step;
import dev.simkit.api.process.Store;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An LP of a random model whose processes wait in every way there is, and interrupt and pre-empt
 * each other. It has the beats of a {@link Behaviour}. Each choice depends on a digest of all that
 * has happened, and on what the steps have captured.
 */
final class RandomProcessLp extends ProcessLp {
  private static final int STEPS_PER_BEAT = 12;

  @ReadOnly @Deterministic private final RandomLp.Observer observer;
  private final RandomModelSpec spec;
  private final List<Resource> resources =
      List.of(resource("plain", 2), preemptiveResource("pair", 2), preemptiveResource("single", 1));
  private final Store<Token> store = store("store", 2);
  private final Signal signal = new Signal();
  private final SimProcess[] recent = new SimProcess[4];
  private @Nullable Event lastRecalled;
  private int stepsLeft;
  private long digest;

  private static final class Token {
    long touches;
  }

  private record Note(long digest) {}

  RandomProcessLp(RandomModelSpec spec, RandomLp.Observer observer) {
    this.spec = spec;
    this.observer = observer;
    stepsLeft = spec.sendBudget();
  }

  @Override
  protected void initialize() {
    start(spec.scale(), this::beat);
    spawn();
  }

  private void beat(SimProcess process) {
    observer.before(self(), now());
    tellNext();
    stepsLeft += STEPS_PER_BEAT;
    spawn();
    if (now() < spec.lastBeat() * spec.scale()) {
      process.hold(5 * spec.scale(), this::beat);
    }
  }

  private void tellNext() {
    int next = (self() + 1) % spec.lps();
    message(0).payload(new Note(digest)).send(next, spec.leastDelay(self(), next));
  }

  @Override
  protected void receive(Event event) {
    observer.before(self(), now());
    mixIn(event.payload(Note.class).digest());
    disturb();
    spawn();
    start(delay(), process -> recall(event));
  }

  private void recall(Event event) {
    mixIn(event.time() + event.sender() + event.payload(Note.class).digest());
    mixIn(lastRecalled == null ? 0 : lastRecalled.time());
    lastRecalled = event;
  }

  private void spawn() {
    Token own = new Token();
    SimProcess started = start(delay(), process -> step(process, own, 0)).priority(choose(3));
    recent[choose(recent.length)] = started;
    if (choose(4) == 0) {
      started.interrupt();
    }
  }

  private void disturb() {
    SimProcess other = recent[choose(recent.length)];
    switch (choose(4)) {
      case 0 -> signal.fire();
      case 1 -> mixIn(store.offer(new Token()) ? 1 : 0);
      case 2 -> mixIn(other != null && other.priority(choose(3)).isAlive() ? 1 : 0);
      default -> {}
    }
    // So an interrupt may follow another, or the signal or item that has just ended the wait.
    for (int left = other == null ? 0 : choose(3); left > 0; left--) {
      mixIn(other.interrupt() ? other.remainingTicks() : 0);
    }
  }

  private void step(SimProcess process, Token own, int outcome) {
    mixIn(now() + outcome + own.touches++ + store.size() + signal.waiting());
    if (!spec.isLarge() && choose(4) == 0) {
      trace("outcome " + outcome + ", digest " + digest);
    }
    Resource resource = resources.get(choose(resources.size()));
    mixIn(resource.inUse() + 8L * resource.waiting());
    if (stepsLeft == 0 || choose(10) == 0) {
      return;
    }
    stepsLeft--;
    switch (choose(8)) {
      case 0 -> tellNext();
      case 1, 2 -> disturb();
      default -> {
        if (process.holds(resource) && choose(2) == 0) {
          process.release(resource);
        }
      }
    }
    waitSomehow(process, own, resource);
  }

  private void waitSomehow(SimProcess process, Token own, Resource resource) {
    int sort = choose(8);
    Step next = same -> step(same, own, 3 + sort);
    switch (sort) {
      case 0, 1 -> process.acquire(resource, next);
      case 2 -> process.await(signal, next);
      case 3 -> process.put(store, new Token(), next);
      case 4 -> process.take(store, (same, token) -> step(same, token, (int) own.touches));
      default -> process.hold(delay(), next);
    }
    // With no limit to their waits, processes would pile up in a large model.
    if (sort < 5 && (spec.isLarge() || choose(4) > 0)) {
      process.timeout(delay(), same -> step(same, own, 1));
    }
    if (choose(2) == 0) {
      process.onInterrupt(same -> step(same, own, 2));
    }
  }

  private long delay() {
    return spec.scale() * choose(3) * choose(5);
  }

  private void mixIn(long value) {
    digest = Long.rotateLeft(digest, 17) * 6_364_136_223_846_793_005L + value;
  }

  private int choose(int choices) {
    return Math.floorMod((random().nextLong() ^ digest) >> 8, choices);
  }

  @Override
  protected void report(Results out) {
    out.count("digest", digest);
  }
}
