package dev.simkit.api;

import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.ModelDefinition;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * A recipe for a simulation: factories for its LPs, and the channels between them. A run makes its
 * own LPs, so a model can be run many times, also at once, as long as nobody changes it meanwhile.
 *
 * <pre>{@code
 * Model model = new Model();
 * int sink = model.add("sink", Sink::new);
 * int source = model.add("source", () -> new Source(sink));
 * model.channel(source, sink, Time.millis(1));
 * }</pre>
 *
 * <p>Channels are optional. With none, any LP may send to any other with any delay, and
 * conservative kernels have no lookahead to work with. Once one is declared, every send between two
 * LPs needs a declaration, on every kernel. Where several cover a pair, the least lookahead holds.
 */
@ReadOnly
public final class Model {
  final ModelDefinition definition;
  long endTime = EventKey.NEVER;
  long warmUpTime;

  /** Makes an empty model that counts time in picoseconds. */
  public Model() {
    this(Tick.PICOSECOND);
  }

  /** Makes an empty model that counts time in the given unit. */
  public Model(Tick tick) {
    definition = new ModelDefinition(tick);
  }

  /**
   * Adds an LP and returns its id. Ids count up from 0.
   *
   * @param name unique; it labels the LP's results and, with the seed, picks its random stream
   * @param factory makes a new LP, the same each time. It is first called when a run starts, so it
   *     can look up LPs that are added later with {@link #id}.
   * @throws ModelException if a factory or an LP calls this: a run's LPs are fixed when it starts
   */
  public int add(String name, Supplier<? extends Lp> factory) {
    return definition.add(name, 1, false, index -> factory.get());
  }

  /**
   * Adds LPs named {@code name[0]}, {@code name[1]} and so on, and returns the first of their
   * consecutive ids. The factory is given the index in the name.
   */
  public int addAll(String name, int count, IntFunction<? extends Lp> factory) {
    return definition.add(name, count, true, factory);
  }

  /** Declares that one LP sends to another, always with at least this delay, which may be 0. */
  public Model channel(int from, int to, long lookaheadTicks) {
    definition.declare(from, to, lookaheadTicks);
    return this;
  }

  /** Declares that any LP may send to any other, always with at least this delay. */
  public Model channelsBetweenAll(long lookaheadTicks) {
    definition.declareAllPairs(lookaheadTicks);
    return this;
  }

  /** Sets the end time of runs that do not choose one with {@link Simulation#until}. */
  public Model until(long endTicks) {
    endTime = Simulation.checkTime("end time", endTicks);
    return this;
  }

  /** Sets the warm-up period of runs that do not choose one with {@link Simulation#warmUp}. */
  public Model warmUp(long ticks) {
    warmUpTime = Simulation.checkTime("warm-up period", ticks);
    return this;
  }

  /**
   * Lets LPs call {@link Event#endRun}, which then ends the run this many ticks later. The delay is
   * a lookahead: no kernel can make work final further ahead than this, so give as much as the
   * model can bear. With 0, the conservative kernels run one instant at a time.
   */
  public Model allowEndRun(long delayTicks) {
    definition.allowEndRun(delayTicks);
    return this;
  }

  /**
   * Promises that the state which LPs work out from {@link Lp#endTime} is also right for any later
   * end. Without this, a checkpoint of a model that has read its end time is run again from the
   * start when it is resumed to another end.
   */
  public Model allowLaterEnd() {
    definition.allowLaterEnd();
    return this;
  }

  /** Records a fact about the model's size, such as {@code nodes}, for {@link Report#model()}. */
  public Model fact(String name, long value) {
    definition.facts().put(name, value);
    return this;
  }

  /** Returns the id of the LP with this name. */
  public int id(String name) {
    int id = definition.find(name);
    if (id < 0) {
      throw new ModelException("the model has no LP named '" + name + "'");
    }
    return id;
  }

  /** Returns the name of the LP with this id. */
  public String name(int id) {
    return definition.name(id);
  }

  /** Returns the number of LPs, which is also the id that the next one will get. */
  public int size() {
    return definition.size();
  }

  /** Returns the unit of this model's times. */
  public Tick tick() {
    return definition.tick();
  }

  /** Returns the end time set with {@link #until}, if any. */
  public OptionalLong endTime() {
    return endTime == EventKey.NEVER ? OptionalLong.empty() : OptionalLong.of(endTime);
  }
}
