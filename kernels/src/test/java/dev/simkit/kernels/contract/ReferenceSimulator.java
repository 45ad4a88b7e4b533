package dev.simkit.kernels.contract;

import dev.simkit.api.ModelException;
import dev.simkit.api.StopReason;
import dev.simkit.api.TraceLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;

/**
 * The contract, written as plainly as possible and with none of the kernels' code: one sorted set
 * of events. A timer is an event that is taken out of it.
 */
final class ReferenceSimulator {
  private static final int NO_TIMER = -1;
  private static final Comparator<Pending> ORDER =
      Comparator.comparingLong(Pending::time)
          .thenComparingInt(Pending::depth)
          .thenComparingInt(event -> event.contents().priority())
          .thenComparingInt(Pending::sender)
          .thenComparingLong(Pending::count);

  private record Pending(
      long time,
      int depth,
      int sender,
      long count,
      int to,
      int timer,
      LpEnvironment.Contents contents) {}

  private final RandomModelSpec spec;
  private final List<Node> lps = new ArrayList<>();
  private final TreeSet<Pending> pending = new TreeSet<>(ORDER);
  private final List<TraceLine> trace = new ArrayList<>();
  private long now;
  private int depth = -1; // What initialize() sends with no delay has depth 0.

  ReferenceSimulator(RandomModelSpec spec, IntFunction<LongSupplier> streams) {
    this.spec = spec;
    for (int id = 0; id < spec.lps(); id++) {
      lps.add(new Node(id, streams.apply(id)));
    }
  }

  /** Returns the answer, with no fingerprint, some of the results, and any error as a pattern. */
  Answer run() {
    lps.forEach(lp -> lp.behaviour.start());
    long events = 0;
    while (!pending.isEmpty() && pending.first().time < spec.end()) {
      Pending event = pending.pollFirst();
      now = event.time;
      depth = event.depth;
      events++;
      Node lp = lps.get(event.to);
      lp.timers.remove(event.timer);
      try {
        lp.behaviour.receive(event.sender, event.contents);
      } catch (IllegalStateException e) {
        String where =
            lp.name + " failed at " + now + "s on an event from lp[" + event.sender + "]";
        String pattern = Pattern.quote(where) + ".*" + Pattern.quote(e.getMessage()) + ".*";
        return Answer.of(new ModelException(pattern), trace);
      }
    }
    long close = spec.end() == RandomModelSpec.NO_END ? now : spec.end();
    Map<String, Map<String, Number>> results = new HashMap<>();
    for (Node lp : lps) {
      Map<String, Number> figures = lp.observations.figures(close);
      figures.put("digest", lp.behaviour.finish());
      results.put(lp.name, figures);
    }
    long observed = results.values().stream().mapToLong(lp -> lp.get("sum").longValue()).sum();
    StopReason reason = pending.isEmpty() ? StopReason.DRAINED : StopReason.END_TIME;
    return new Answer(
        null,
        reason,
        OptionalLong.of(now),
        events,
        "",
        Map.of("observed", observed),
        results,
        trace);
  }

  private final class Node implements LpEnvironment {
    private final int id;
    private final String name;
    private final LongSupplier stream;
    private final Observations observations = new Observations(spec.warmUp());
    private final Behaviour behaviour;
    private final Map<Integer, Pending> timers = new HashMap<>();
    private long sends;

    Node(int id, LongSupplier stream) {
      this.id = id;
      this.name = "lp[" + id + "]";
      this.stream = stream;
      this.behaviour = new Behaviour(spec, id, this);
    }

    @Override
    public long time() {
      return now;
    }

    @Override
    public long randomBits() {
      return stream.getAsLong();
    }

    @Override
    public void post(int to, long delay, Contents contents) {
      long least = spec.leastDelay(id, to);
      if (least == RandomModelSpec.NO_CHANNEL || delay < least) {
        throw new IllegalStateException(name + " sent to lp[" + to + "]");
      }
      schedule(to, delay, NO_TIMER, contents);
    }

    @Override
    public void setTimer(int timer, long delay, long word) {
      cancelTimer(timer);
      schedule(
          id,
          delay,
          timer,
          new Contents(LpEnvironment.timerPriority(timer), timer, word, 0, 0, null));
    }

    @Override
    public void cancelTimer(int timer) {
      Optional.ofNullable(timers.remove(timer)).ifPresent(pending::remove);
    }

    @Override
    public long timerDue(int timer) {
      return timers.containsKey(timer) ? timers.get(timer).time : Long.MAX_VALUE;
    }

    @Override
    public void observe(int value) {
      observations.add(now, value);
    }

    @Override
    public void say(String line) {
      trace.add(new TraceLine(now, name, line));
    }

    @Override
    public ContainerAdapter<Long> numberContainer(int sort) {
      return ContainerAdapter.ofJdkNumbers(sort);
    }

    @Override
    public <T> ContainerAdapter<T> objectContainer(int sort) {
      return ContainerAdapter.ofJdkObjects(sort);
    }

    private void schedule(int to, long delay, int timer, Contents contents) {
      Pending event =
          new Pending(now + delay, delay == 0 ? depth + 1 : 0, id, sends++, to, timer, contents);
      pending.add(event);
      if (timer != NO_TIMER) {
        timers.put(timer, event);
      }
    }
  }
}
