package dev.simkit.kernels.contract;

import dev.simkit.api.ReadOnly;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What an LP of a random model does. Each choice depends on its random stream and on a digest of
 * all that it has received and read, so any slip in order or state changes the rest of the run.
 */
final class Behaviour {
  /** The step of a small model's last beat. At each beat an LP sends to the next. */
  static final int LAST_BEAT = 41;

  /** In a large model: the beat, its send, and about what comes of the sends that it allows. */
  static final int EVENTS_PER_BEAT = 7;

  private static final int SENDS_PER_BEAT = 6;

  /**
   * An LP of a large model changes its object graph and traces in about this many events, as the
   * graph grows.
   */
  private static final int RICH_EVENTS = 40;

  static final String FAULT = "a planted fault";
  private static final int BEAT = 65_535;
  private static final int[] PRIORITIES = {0, 0, 0, 0, 0, -1, 1, -128, 127};
  private static final int[] STEPS = {0, 0, 0, 1, 1, 2, 3, 5, 30};

  private final RandomModelSpec spec;
  private final int id;
  private final LpEnvironment environment;
  private final RandomLpState state;
  @ReadOnly private final int[] receivers;
  private final Tickets tickets = new Tickets();
  private int sendsLeft;
  private long digest;

  record Payload(long number, String label, List<Integer> route) {}

  Behaviour(RandomModelSpec spec, int id, LpEnvironment environment) {
    this.spec = spec;
    this.id = id;
    this.environment = environment;
    this.receivers =
        IntStream.range(0, spec.lps())
            .filter(to -> spec.leastDelay(id, to) != RandomModelSpec.NO_CHANNEL)
            .toArray();
    this.sendsLeft = spec.sendBudget();
    this.state = new RandomLpState(environment, spec.usesJdkState(), id);
  }

  void start() {
    environment.say("starts");
    environment.post(id, spec.scale(), new LpEnvironment.Contents(0, BEAT, 0, 0, 0, null));
    for (int i = choose(3); i > 0; i--) {
      send(randomContents());
    }
    useTimer();
  }

  void receive(int sender, LpEnvironment.Contents contents) {
    LongStream.of(
            environment.time(),
            sender,
            contents.priority(),
            contents.kind(),
            contents.a(),
            contents.b(),
            contents.c())
        .forEach(this::mixIn);
    if (contents.payload() instanceof Payload payload) {
      mixIn(payload.number() + payload.label().hashCode() + payload.route().hashCode());
    }
    if (contents.payload() instanceof Tickets.Envelope envelope) {
      mixIn(tickets.receive(envelope, bits()));
    }
    if (contents.kind() == BEAT) {
      beat();
    }
    boolean thinned =
        spec.isLarge() && choose(EVENTS_PER_BEAT * spec.lastBeat() / 5) >= RICH_EVENTS;
    for (int i = thinned ? 0 : choose(3); i > 0; i--) {
      mixIn(state.mutate(environment, bits()));
    }
    for (int i = (choose(6) + 1) / 3; i > 0; i--) {
      send(contents.kind() != BEAT && choose(4) == 0 ? contents : randomContents());
    }
    if (choose(3) == 0) {
      useTimer();
    }
    if (choose(2) == 0) {
      environment.observe(choose(100));
    }
    for (int i = thinned ? 0 : choose(3); i > 0; i--) {
      environment.say("kind " + contents.kind() + " from " + sender + ", digest " + digest);
    }
    if (spec.faulty() && choose(spec.isLarge() ? spec.lps() * spec.lastBeat() : 200) == 0) {
      fail();
    }
  }

  /** Returns a hash of the LP's history and state. */
  long finish() {
    return digest + state.hash();
  }

  private void beat() {
    int next = (id + 1) % spec.lps();
    environment.post(next, spec.leastDelay(id, next), randomContents());
    if (spec.isLarge()) {
      sendsLeft = SENDS_PER_BEAT;
    }
    if (environment.time() < spec.lastBeat() * spec.scale()) {
      environment.post(id, 5 * spec.scale(), new LpEnvironment.Contents(0, BEAT, 0, 0, 0, null));
    }
  }

  private void send(LpEnvironment.Contents contents) {
    if (sendsLeft == 0) {
      return;
    }
    sendsLeft--;
    int to = receivers[choose(receivers.length)];
    environment.post(to, spec.leastDelay(id, to) + slack(), contents);
  }

  private void useTimer() {
    int timer = choose(LpEnvironment.TIMERS);
    mixIn(environment.timerDue(timer));
    if (sendsLeft == 0 || choose(4) == 0) {
      environment.cancelTimer(timer);
    } else {
      sendsLeft--;
      environment.setTimer(timer, slack() * (1 + choose(3)), bits());
    }
  }

  private void fail() {
    if (choose(2) == 0) {
      throw new IllegalStateException(FAULT);
    }
    int to = choose(spec.lps());
    environment.post(to, Math.max(0, spec.leastDelay(id, to)) - 1, randomContents());
  }

  private LpEnvironment.Contents randomContents() {
    Object payload =
        choose(4) == 0 ? new Payload(bits(), "p" + choose(9), List.of(id, sendsLeft)) : null;
    if (spec.usesIdentity() && choose(2) == 0) {
      payload = tickets.draw(bits());
    }
    int priority = PRIORITIES[choose(PRIORITIES.length)];
    return new LpEnvironment.Contents(priority, choose(BEAT), bits(), bits(), bits(), payload);
  }

  private long slack() {
    long jitter = choose(4) == 0 ? Math.floorMod(bits(), spec.scale()) : 0;
    return STEPS[choose(STEPS.length)] * spec.scale() + jitter;
  }

  private void mixIn(long value) {
    digest = Long.rotateLeft(digest, 17) * 6_364_136_223_846_793_005L + value;
  }

  private long bits() {
    return environment.randomBits() ^ digest;
  }

  private int choose(int choices) {
    return Math.floorMod(bits(), choices);
  }
}
