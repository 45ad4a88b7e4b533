package dev.simkit.kernels.contract;

import dev.simkit.api.Counter;
import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Histogram;
import dev.simkit.api.Lp;
import dev.simkit.api.Message;
import dev.simkit.api.Model;
import dev.simkit.api.NeverSpeculative;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;
import dev.simkit.api.Tally;
import dev.simkit.api.TimeWeighted;
import dev.simkit.api.Timer;
import java.util.Arrays;

/** Runs a {@link Behaviour} on a kernel. */
class RandomLp extends Lp implements LpEnvironment {
  /** Is told of each event before it runs, and may hold it up. */
  interface Observer {
    Observer NONE = (lp, time) -> {};

    void before(int lp, long time);
  }

  @ReadOnly @Deterministic private final Observer observer;
  private final boolean makesLambdas;
  private final Behaviour behaviour;
  private final Timer[] timers = new Timer[TIMERS];
  private final Counter sum = counter("sum");
  private final Tally tally = tally("tally");
  private final Histogram histogram = histogram("histogram");
  private final TimeWeighted level = timeWeighted("level");

  private RandomLp(RandomModelSpec spec, int id, Observer observer) {
    this.observer = observer;
    makesLambdas = spec.makesLambdas();
    behaviour = new Behaviour(spec, id, this);
    Arrays.setAll(timers, index -> timer(index, LpEnvironment.timerPriority(index)));
  }

  @NeverSpeculative
  private static final class Cautious extends RandomLp {
    Cautious(RandomModelSpec spec, int id, Observer observer) {
      super(spec, id, observer);
    }
  }

  static Model model(RandomModelSpec spec, Observer observer) {
    Model model = ContractPart.newModel().until(spec.end()).warmUp(spec.warmUp());
    model.addAll(
        "lp",
        spec.lps(),
        id ->
            spec.hasProcesses()
                ? new RandomProcessLp(spec, observer)
                : spec.isNeverSpeculative(id)
                    ? new Cautious(spec, id, observer)
                    : new RandomLp(spec, id, observer));
    if (spec.allPairsLookahead() != RandomModelSpec.NO_CHANNEL) {
      model.channelsBetweenAll(spec.allPairsLookahead());
    }
    for (int from = 0; from < spec.lps(); from++) {
      for (int to = 0; to < spec.lps(); to++) {
        if (spec.pairLookahead(from, to) != RandomModelSpec.NO_CHANNEL) {
          model.channel(from, to, spec.pairLookahead(from, to));
        }
      }
    }
    return model;
  }

  @Override
  protected void initialize() {
    behaviour.start();
  }

  @Override
  protected void process(Event event) {
    observer.before(self(), now());
    Object payload = event.hasPayload() ? event.payload(Object.class) : null;
    Contents contents =
        new Contents(event.priority(), event.kind(), event.a(), event.b(), event.c(), payload);
    behaviour.receive(event.sender(), contents);
  }

  @Override
  protected void report(Results out) {
    out.count("digest", behaviour.finish());
    out.total("observed", sum.count());
  }

  @Override
  public long time() {
    return now();
  }

  @Override
  public long randomBits() {
    return random().nextLong();
  }

  @Override
  public void post(int to, long delay, Contents contents) {
    if (contents.priority() == 0 && contents.payload() == null) {
      send(to, delay, contents.kind(), contents.a(), contents.b(), contents.c());
      return;
    }
    Message message = message(contents.kind()).priority(contents.priority());
    if (contents.payload() != null) {
      message.payload(contents.payload());
    }
    message.a(contents.a()).b(contents.b()).c(contents.c()).send(to, delay);
  }

  @Override
  public void setTimer(int timer, long delay, long word) {
    timers[timer].set(delay, word);
  }

  @Override
  public void cancelTimer(int timer) {
    timers[timer].cancel();
  }

  @Override
  public long timerDue(int timer) {
    return timers[timer].dueTime();
  }

  @Override
  public void observe(int value) {
    sum.add(value);
    tally.add(value);
    histogram.add(value);
    level.set(value);
  }

  @Override
  public void say(String line) {
    trace(line);
  }

  @Override
  public ContainerAdapter<Long> numberContainer(int sort) {
    return makesLambdas
        ? ContainerAdapter.ofNumberContainer(sort)
        : ContainerAdapter.ofNumberContainerWithoutLambdas(sort);
  }

  @Override
  public <T> ContainerAdapter<T> objectContainer(int sort) {
    return ContainerAdapter.ofObjectContainer(sort);
  }
}
