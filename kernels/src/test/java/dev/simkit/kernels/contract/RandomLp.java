package dev.simkit.kernels.contract;

import dev.simkit.api.Counter;
import dev.simkit.api.Event;
import dev.simkit.api.Histogram;
import dev.simkit.api.Lp;
import dev.simkit.api.Message;
import dev.simkit.api.Model;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;
import dev.simkit.api.Tally;
import dev.simkit.api.TimeWeighted;
import dev.simkit.api.Timer;
import java.util.Arrays;

/** Runs a {@link Behaviour} on a kernel. */
final class RandomLp extends Lp implements LpEnvironment {
  /** Is told of each event before it runs, and may hold it up. */
  interface Observer {
    Observer NONE = (lp, time) -> {};

    void before(int lp, long time);
  }

  @ReadOnly private final Observer observer;
  private final Behaviour behaviour;
  private final Timer[] timers = new Timer[TIMERS];
  private final Counter sum = counter("sum");
  private final Tally tally = tally("tally");
  private final Histogram histogram = histogram("histogram");
  private final TimeWeighted level = timeWeighted("level");

  private RandomLp(RandomModelSpec recipe, int id, Observer observer) {
    this.observer = observer;
    behaviour = new Behaviour(recipe, id, this);
    Arrays.setAll(timers, index -> timer(index, LpEnvironment.timerPriority(index)));
  }

  static Model model(RandomModelSpec recipe, Observer observer) {
    Model model = ContractPart.newModel().until(recipe.end()).warmUp(recipe.warmUp());
    model.addAll("lp", recipe.lps(), id -> new RandomLp(recipe, id, observer));
    if (recipe.allPairsLookahead() != RandomModelSpec.NO_CHANNEL) {
      model.channelsBetweenAll(recipe.allPairsLookahead());
    }
    for (int from = 0; from < recipe.lps(); from++) {
      for (int to = 0; to < recipe.lps(); to++) {
        if (recipe.pairLookahead(from, to) != RandomModelSpec.NO_CHANNEL) {
          model.channel(from, to, recipe.pairLookahead(from, to));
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
    Note note = new Note(event.priority(), event.kind(), event.a(), event.b(), event.c(), payload);
    behaviour.receive(event.sender(), note);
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
  public void post(int to, long delay, Note note) {
    if (note.priority() == 0 && note.payload() == null) {
      send(to, delay, note.kind(), note.a(), note.b(), note.c());
      return;
    }
    Message message = message(note.kind()).priority(note.priority());
    if (note.payload() != null) {
      message.payload(note.payload());
    }
    message.a(note.a()).b(note.b()).c(note.c()).send(to, delay);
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
  public ContainerAdapter<Long> numberShelf(int sort) {
    return ContainerAdapter.ofNumberContainer(sort);
  }

  @Override
  public <T> ContainerAdapter<T> objectShelf(int sort) {
    return ContainerAdapter.ofObjectContainer(sort);
  }
}
