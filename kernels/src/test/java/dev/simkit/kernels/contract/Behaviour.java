package dev.simkit.kernels.contract;

import java.util.List;
import java.util.stream.LongStream;

/**
 * What an LP of a random model does. Each choice depends on its random stream and on a digest of
 * all that it has received and read, so any slip in order or state changes the rest of the run.
 */
final class Behaviour {
  /** Every LP has a beat at the steps 1, 6 and so on to this one, and then sends to the next LP. */
  static final int LAST_BEAT = 41;

  static final String FAULT = "a planted fault";
  private static final int BEAT = 65_535;
  private static final int[] PRIORITIES = {0, 0, 0, 0, 0, -1, 1, -128, 127};
  private static final int[] STEPS = {0, 0, 0, 1, 1, 2, 3, 5, 30};

  private final RandomModelSpec recipe;
  private final int id;
  private final LpEnvironment host;
  private final RandomLpState belongings;
  private int fuel;
  private long digest;

  record Parcel(long number, String label, List<Integer> route) {}

  Behaviour(RandomModelSpec recipe, int id, LpEnvironment host) {
    this.recipe = recipe;
    this.id = id;
    this.host = host;
    this.fuel = recipe.fuel();
    this.belongings = new RandomLpState(host);
  }

  void start() {
    host.say("starts");
    host.post(id, recipe.scale(), new LpEnvironment.Note(0, BEAT, 0, 0, 0, null));
    for (int i = choose(3); i > 0; i--) {
      send(note());
    }
    useTimer();
  }

  void receive(int sender, LpEnvironment.Note note) {
    LongStream.of(host.time(), sender, note.priority(), note.kind(), note.a(), note.b(), note.c())
        .forEach(this::absorb);
    if (note.payload() instanceof Parcel parcel) {
      absorb(parcel.number() + parcel.label().hashCode() + parcel.route().hashCode());
    }
    if (note.kind() == BEAT) {
      beat();
    }
    for (int i = choose(3); i > 0; i--) {
      absorb(belongings.rearrange(host, bits()));
    }
    for (int i = (choose(6) + 1) / 3; i > 0; i--) {
      send(note.kind() != BEAT && choose(4) == 0 ? note : note());
    }
    if (choose(3) == 0) {
      useTimer();
    }
    if (choose(2) == 0) {
      host.observe(choose(100));
    }
    for (int i = choose(3); i > 0; i--) {
      host.say("kind " + note.kind() + " from " + sender + ", digest " + digest);
    }
    if (recipe.faulty() && choose(200) == 0) {
      fail();
    }
  }

  /** Returns a hash of the LP's history and state. */
  long finish() {
    return digest + belongings.inventory();
  }

  private void beat() {
    int next = (id + 1) % recipe.lps();
    host.post(next, recipe.leastDelay(id, next), note());
    if (host.time() < LAST_BEAT * recipe.scale()) {
      host.post(id, 5 * recipe.scale(), new LpEnvironment.Note(0, BEAT, 0, 0, 0, null));
    }
  }

  private void send(LpEnvironment.Note note) {
    if (fuel == 0) {
      return;
    }
    fuel--;
    int to = choose(recipe.lps());
    while (recipe.leastDelay(id, to) == RandomModelSpec.NO_CHANNEL) {
      to = (to + 1) % recipe.lps();
    }
    host.post(to, recipe.leastDelay(id, to) + slack(), note);
  }

  private void useTimer() {
    int timer = choose(LpEnvironment.TIMERS);
    absorb(host.timerDue(timer));
    if (fuel == 0 || choose(4) == 0) {
      host.cancelTimer(timer);
    } else {
      fuel--;
      host.setTimer(timer, slack() * (1 + choose(3)), bits());
    }
  }

  private void fail() {
    if (choose(2) == 0) {
      throw new IllegalStateException(FAULT);
    }
    int to = choose(recipe.lps());
    host.post(to, Math.max(0, recipe.leastDelay(id, to)) - 1, note());
  }

  private LpEnvironment.Note note() {
    Object payload = choose(4) == 0 ? new Parcel(bits(), "p" + choose(9), List.of(id, fuel)) : null;
    int priority = PRIORITIES[choose(PRIORITIES.length)];
    return new LpEnvironment.Note(priority, choose(BEAT), bits(), bits(), bits(), payload);
  }

  private long slack() {
    long jitter = choose(4) == 0 ? Math.floorMod(bits(), recipe.scale()) : 0;
    return STEPS[choose(STEPS.length)] * recipe.scale() + jitter;
  }

  private void absorb(long value) {
    digest = Long.rotateLeft(digest, 17) * 6_364_136_223_846_793_005L + value;
  }

  private long bits() {
    return host.randomBits() ^ digest;
  }

  private int choose(int choices) {
    return Math.floorMod(bits(), choices);
  }
}
