package dev.simkit.kernels.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Histogram;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ModelException;
import dev.simkit.api.NeverSpeculative;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Report;
import dev.simkit.api.Results;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
import dev.simkit.api.Timer;
import dev.simkit.api.state.LongMap;
import dev.simkit.api.state.LongQueue;
import dev.simkit.api.state.ObjectQueue;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
@SuppressWarnings("UnusedVariable") // The check reads the fields.
class ModelCheckTest {
  private static final String THIRD_EVENT = "lp, at 3ms on an event of kind 7 from lp, ";

  /** Has an event every millisecond, and misbehaves from the third. */
  private abstract static class Ticker extends Lp {
    abstract void misbehave();

    @Override
    protected void initialize() {
      send(self(), Time.millis(1), 7);
    }

    @Override
    protected void process(Event event) {
      if (now() >= Time.millis(3)) {
        misbehave();
      }
      send(self(), Time.millis(1), 7);
    }
  }

  private static Simulation of(Supplier<Lp> factory) {
    Model model = new Model().until(Time.millis(10));
    model.add("lp", factory);
    return Simulation.of(model);
  }

  private static AbstractThrowableAssert<?, ?> faultOf(Supplier<Lp> factory) {
    return assertThatThrownBy(() -> of(factory).check()).isInstanceOf(ModelException.class);
  }

  private record Note(long time, List<String> words) {}

  private static final class CorrectLp extends Lp {
    private final Map<String, Integer> lookedUp = Map.of("a", 1, "b", 2, "c", 3);
    private final LongQueue queue = new LongQueue();
    private final LongMap map = new LongMap();
    private final ObjectQueue<Note> notes = new ObjectQueue<>();
    private final Histogram sizes = histogram("sizes");
    private final Timer timer = timer(1);
    private final Object token =
        new Object(); // Another object in the second build, yet equivalent.
    private long[] replaced = {0};

    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    protected void process(Event event) {
      for (int i = random().nextInt(20); i > 0; i--) {
        queue.add(i);
        map.put(random().nextInt(300), i);
        if (random().chance(0.45)) {
          queue.remove();
          map.remove(random().nextInt(300));
        }
      }
      sizes.add(queue.size());
      replaced = new long[] {replaced[0] + lookedUp.get("b")};
      timer.set(Time.micros(1 + random().nextInt(300)));
      if (event.kind() == 0) {
        notes.add(new Note(now(), List.of("x")));
        message(0).payload(notes.first()).send(random().nextInt(4), Time.micros(100));
      }
    }
  }

  @Test
  void aCorrectModelPassesWithTheAnswerOfAPlainRun() {
    Model model = new Model().until(Time.millis(10));
    model.addAll("lp", 4, i -> new CorrectLp());
    Report checked = Simulation.of(model).check();
    Report plain = Simulation.of(model).run();
    assertThat(checked.fingerprint()).isEqualTo(plain.fingerprint());
    assertThat(checked.committedEvents()).isEqualTo(plain.committedEvents()).isGreaterThan(400);
    assertThat(checked.warnings()).isEmpty();
  }

  private static final class Serials {
    static long next;

    static long take() {
      return next++;
    }
  }

  @Test
  void aStaticFieldInAnotherClassIsNamedEvenIfNoResultDependsOnIt() {
    faultOf(
            () ->
                new Ticker() {
                  @Override
                  void misbehave() {
                    Serials.take();
                  }
                })
        .hasMessageStartingWith(
            THIRD_EVENT + "changed a static field: ModelCheckTest.Serials.next was");
  }

  private static final class Numbered extends Ticker {
    final long serial = Serials.take();

    @Override
    void misbehave() {}
  }

  @Test
  void aStaticCounterInAConstructorIsNamed() {
    faultOf(Numbered::new)
        .hasMessageContainingAll("lp, in its constructor", "Numbered.serial was", "Serials.next");
  }

  private static final class RandomUser extends Ticker {
    final LongQueue draws = new LongQueue();

    @Override
    void misbehave() {
      draws.add(Double.doubleToLongBits(Math.random()));
    }
  }

  @Test
  void aForeignGeneratorIsNamedWithTheContainerThatItFills() {
    faultOf(RandomUser::new)
        .hasMessageContainingAll(
            THIRD_EVENT, "RandomUser.draws.items[0] was", "random generator (Math.random)");
  }

  private static final class ClockReader extends Ticker {
    long seen;

    @Override
    void misbehave() {
      seen = System.currentTimeMillis();
    }
  }

  @Test
  void aClockOfWholeMillisecondsIsCaughtAtItsFirstUse() {
    faultOf(ClockReader::new)
        .hasMessageContainingAll(
            THIRD_EVENT, "ClockReader.seen was", "wall clock (System.currentTimeMillis)");
  }

  @Test
  void aDifferenceInASendNamesTheWord() {
    faultOf(
            () ->
                new Ticker() {
                  @Override
                  void misbehave() {
                    send(self(), 5, 0, 0, System.nanoTime());
                  }
                })
        .hasMessageContainingAll(THIRD_EVENT, "send 1.b was");
  }

  @ReadOnly
  private static final class MutablePayload {
    int hops;
  }

  @Test
  void aPayloadThatItsReceiverChangesIsNamed() {
    faultOf(
            () ->
                new Lp() {
                  @Override
                  protected void initialize() {
                    message(7).payload(new MutablePayload()).send(self(), Time.millis(3));
                  }

                  @Override
                  protected void process(Event event) {
                    event.payload(MutablePayload.class).hops++;
                  }
                })
        .hasMessage(
            THIRD_EVENT + "changed its payload: ModelCheckTest.MutablePayload.hops was 0, then 1");
  }

  private static final class ReadOnlyWriter extends Ticker {
    @ReadOnly final int[] table = new int[4];

    @Override
    void misbehave() {
      table[2] = 5;
    }
  }

  @Test
  void aWriteToReadOnlyDataIsNamed() {
    faultOf(ReadOnlyWriter::new)
        .hasMessageContainingAll(THIRD_EVENT, "@ReadOnly", "ReadOnlyWriter.table[2] was 0, then 5");
  }

  @Deterministic // Wrongly.
  private static final class SetIterator extends Ticker {
    final Set<String> peers = Set.of("north", "south", "east");
    String chosen = "";

    @Override
    void misbehave() {
      chosen = peers.iterator().next();
    }
  }

  @Test
  void anOrderThatIsFixedWithinOneJvmIsStillCaught() {
    faultOf(SetIterator::new)
        .hasMessageContainingAll(
            THIRD_EVENT,
            "SetIterator.chosen was",
            "hash order of ModelCheckTest.SetIterator.peers");
  }

  @Test
  void aTableThatIsVouchedForAsACacheMayBeFilled() {
    class Caching extends Ticker {
      @ReadOnly @Deterministic final Map<Long, Long> squares = new ConcurrentHashMap<>();
      long sum;

      @Override
      void misbehave() {
        sum += squares.computeIfAbsent(now(), time -> time * time);
      }
    }
    assertThat(of(Caching::new).check().committedEvents()).isEqualTo(9);
  }

  @Test
  void aResultThatVariesIsNamed() {
    faultOf(
            () ->
                new Lp() {
                  @Override
                  protected void process(Event event) {}

                  @Override
                  protected void report(Results out) {
                    out.value("luck", Math.random());
                  }
                })
        .hasMessageContaining("lp's result 'luck' was");
  }

  private static final class Harmless extends Ticker {
    @Override
    void misbehave() {
      trace(Math.random() < 2 ? "always" : "never");
    }
  }

  @Test
  void aHazardFailsTheCheckEvenIfNoHarmIsSeen() {
    faultOf(Harmless::new).hasMessageContainingAll("Math.random", "@Deterministic");
  }

  private record Peers(List<Set<Integer>> groups) {}

  /** Passes a payload to itself, and does something with its set. */
  private static Lp receiving(ToLongFunction<Set<Integer>> use) {
    return new Lp() {
      long result;
      Peers kept;

      @Override
      protected void initialize() {
        message(7).payload(new Peers(List.of(Set.of(1, 2, 3, 4)))).send(self(), Time.millis(3));
      }

      @Override
      @Deterministic
      protected void process(Event event) {
        kept = event.payload(Peers.class);
        result = use.applyAsLong(kept.groups.get(0));
        message(7).payload(new Peers(kept.groups)).send(self(), Time.millis(1));
      }
    };
  }

  @Test
  void theOrderOfASetInAPayloadMayNotBeUsed() {
    faultOf(() -> receiving(set -> set.iterator().next()))
        .hasMessageContainingAll(THIRD_EVENT, "hash order of the payload ModelCheckTest.Peers");
    assertThat(
            of(() -> receiving(set -> set.stream().mapToLong(Integer::longValue).sum()))
                .check()
                .committedEvents())
        .isEqualTo(7);
  }

  @Test
  void norThatOfOneInAHelperObject() {
    class Helper {
      final Peers peers = new Peers(List.of(Set.of(1, 2)));
      int chosen;
    }
    faultOf(
            () ->
                new Ticker() {
                  final Helper helper = new Helper();

                  @Override
                  void misbehave() {
                    helper.chosen = helper.peers.groups.get(0).iterator().next();
                  }
                })
        .hasMessageContainingAll(THIRD_EVENT, "helper.chosen was", "hash order");
  }

  @Test
  void stateInAFixedMapAndTheJdksImmutableValuesAreNotTakenForReadOnlyData() {
    Report report =
        of(() ->
                new Ticker() {
                  final Map<String, long[]> counts = Map.of("a", new long[1], "b", new long[1]);
                  final Pattern pattern = Pattern.compile("a");
                  OptionalLong last = OptionalLong.empty();

                  @Override
                  void misbehave() {
                    last = OptionalLong.of(counts.get("a")[0]++);
                  }
                })
            .check();
    assertThat(report.warnings()).isEmpty();
  }

  @NeverSpeculative
  private static final class Listing extends Ticker {
    final List<Long> times = new CopyOnWriteArrayList<>();

    @Override
    void misbehave() {
      times.add(now());
    }
  }

  @Test
  void anLpThatIsNeverSpeculativeIsNotUndone() {
    assertThat(of(Listing::new).check().committedEvents()).isEqualTo(9);
  }
}
