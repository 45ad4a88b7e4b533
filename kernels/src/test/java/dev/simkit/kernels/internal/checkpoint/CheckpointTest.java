package dev.simkit.kernels.internal.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.Event;
import dev.simkit.api.Histogram;
import dev.simkit.api.InputException;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ModelException;
import dev.simkit.api.PausedRun;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Report;
import dev.simkit.api.Results;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.Stretch;
import dev.simkit.api.Tick;
import dev.simkit.api.Timer;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.state.LongMap;
import dev.simkit.api.state.ObjectList;
import dev.simkit.api.state.ObjectMap;
import dev.simkit.api.state.ObjectQueue;
import dev.simkit.kernels.internal.io.BinaryReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings({
  "UnusedVariable",
  "UnnecessaryStringBuilder"
}) // Some state is there only to be refused.
class CheckpointTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("run.ckpt");
  }

  private enum Mood {
    CALM,
    BUSY
  }

  private record Ticket(long number, String label, Job job) {}

  @ReadOnly
  private static final class NoJob extends Job {
    NoJob() {
      super(-1);
    }
  }

  private static class Job {
    static final Job NONE = new NoJob();

    final long born;
    Job next = NONE;
    Job self = this;
    transient long work;

    Job(long born) {
      this.born = born;
    }
  }

  /** Keeps state whose identity matters: sentinels, aliases, a cycle, a long chain and literals. */
  private static final class Shop extends Lp {
    @ReadOnly private final Map<Mood, long[]> prices;
    @ReadOnly private long[] price;
    private final ObjectQueue<Ticket> tickets = new ObjectQueue<>();
    private final ObjectMap<Job> byTime = new ObjectMap<>();
    private final Histogram waits = histogram("wait");
    private final Timer closing = timer(1);
    private Job newest = Job.NONE;
    private Mood mood = Mood.CALM;
    private String sign = "shut";
    private long takings;

    Shop(Map<Mood, long[]> prices) {
      this.prices = prices;
      price = prices.get(mood);
    }

    @Override
    protected void initialize() {
      send(self(), 1, 0);
      closing.set(25_000);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    protected void process(Event event) {
      if (event.kind() == 1) {
        takings *= 2;
        return;
      }
      takings += price[0] + (price == prices.get(mood) ? 1 : 1000) + (sign == "open" ? 1 : 0);
      mood = random().chance(0.5) ? Mood.CALM : Mood.BUSY;
      price = prices.get(mood);
      sign = "open";
      Job job = new Job(now());
      job.next = newest;
      newest = job;
      byTime.put(now() % 50, job);
      tickets.add(new Ticket(now(), "t" + now(), job));
      if (tickets.size() > 20) {
        Ticket served = tickets.remove();
        served.job.work += served.label.length();
        takings += byTime.get(served.number % 50).self.work;
        waits.add(random().nextInt(10_000));
      }
      message(0).payload(List.of(mood, now())).send(1 - self(), 1);
    }

    @Override
    protected void report(Results out) {
      long jobs = 0;
      for (Job job = newest; job != Job.NONE; job = job.next) {
        jobs += job.born + job.work;
      }
      out.count("jobs", jobs);
      out.count("takings", takings);
      // Uses the queue up, as a report at the end may.
      while (!tickets.isEmpty()) {
        out.total("waiting", tickets.remove().number);
      }
      trace("reported");
    }
  }

  private static Simulation shops(long calmPrice) {
    Map<Mood, long[]> prices = Map.of(Mood.CALM, new long[] {calmPrice}, Mood.BUSY, new long[] {7});
    Model model = new Model(Tick.SECOND).channelsBetweenAll(1).until(30_000);
    model.addAll("shop", 2, index -> new Shop(prices));
    return Simulation.of(model);
  }

  private static Simulation shops() {
    return shops(3);
  }

  private static Simulation single(Supplier<Lp> factory) {
    Model model = new Model(Tick.SECOND).until(100);
    model.add("lp", factory);
    return Simulation.of(model);
  }

  private static class Ticking extends Lp {
    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    protected final void process(Event event) {
      tick();
      send(self(), 1, 0);
    }

    void tick() {}
  }

  @Test
  void aCheckpointKeepsIdentitiesAndCanBeResumedManyTimes() {
    Report unbroken = shops().run();
    shops().start().advanceTo(20_000).save(file());
    for (String kernel : List.of("cel", "wai", "cel")) {
      Report resumed = shops().kernel(kernel).resume(file()).run();
      assertThat(resumed.warnings()).isEmpty();
      assertThat(resumed.results()).isEqualTo(unbroken.results());
      assertThat(resumed.fingerprint()).isEqualTo(unbroken.fingerprint());
      assertThat(resumed.stretches().get(0))
          .extracting(Stretch::kernel, Stretch::endTime)
          .containsExactly("cel", 20_000L);
    }
  }

  @Test
  void reportsOnTheWayAreUndoneAndTraceNothing() {
    List<TraceLine> trace = new ArrayList<>();
    PausedRun run = shops().trace(trace::add).start();
    assertThat(
            run.advanceUntil(
                1000, report -> report.result("shop[0]", "wait.count").longValue() > 2500))
        .isTrue();
    assertThat(run.time()).isEqualTo(3000);
    assertThat(trace).isEmpty();
    assertThat(run.advanceUntil(10_000, report -> false)).isFalse();
    assertThat(run.finish().fingerprint()).isEqualTo(shops().run().fingerprint());
    assertThat(trace).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"100, 30000", "25000, 25001", "30000, 24000", "30000, 10000"})
  void aRunResumesToAnotherEndWithItsTimersAndLateSends(long firstEnd, long end) {
    shops()
        .until(firstEnd)
        .start()
        .advanceTo(Math.min(firstEnd, end == 25_001 ? firstEnd : 10_000))
        .save(file());
    Report resumed = shops().until(end).resume(file()).run();
    Report unbroken = shops().until(end).run();
    assertThat(resumed.warnings()).isEmpty();
    assertThat(resumed.fingerprint()).isEqualTo(unbroken.fingerprint());
    assertThat(resumed.stopReason()).isEqualTo(unbroken.stopReason());
  }

  @Test
  void aModelThatReadsItsEndTimeIsRepeatedForAnotherEnd() {
    Supplier<Lp> factory = Counting::new;
    single(factory).checkpoint(file()).run();
    Report longer = single(factory).until(200).resume(file()).run();
    assertThat(longer.result("lp", "left")).isEqualTo(199 * 200 / 2L);
    assertThat(longer.warnings())
        .singleElement()
        .asString()
        .contains("recipe", "depends on its end time");
  }

  @Test
  void otherReadOnlyDataResumesByTheRecipeIfTheEventsAreTheSame() {
    shops(3).start().advanceTo(500).save(file());
    Report resumed = shops(4).resume(file()).run();
    assertThat(resumed.fingerprint()).isEqualTo(shops(4).run().fingerprint());
    assertThat(resumed.warnings())
        .singleElement()
        .asString()
        .contains("recipe", "other parameters or data");
  }

  @Test
  void anotherRunIsRefusedWithTheCause() {
    shops().start().advanceTo(500).save(file());
    Model idle = new Model(Tick.SECOND).until(30_000);
    idle.addAll("shop", 2, index -> new Ticking());
    Map<String, Simulation> others =
        Map.of(
            "its seed is 1, but this run's is 2",
            shops().seed(2),
            "warm-up period is 0s",
            shops().warmUp(5),
            "taken at 500s, which is after the end time of 499s",
            shops().until(499),
            "another model, with 2 LPs",
            single(() -> new Ticking()),
            "no longer has the same events up to 500s",
            Simulation.of(idle));
    others.forEach(
        (cause, other) ->
            assertThatThrownBy(other.resume(file())::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause));
  }

  private static final class Listing extends Ticking {
    private final List<Long> times = new ArrayList<>();

    @Override
    void tick() {
      times.add(now());
    }

    @Override
    protected void report(Results out) {
      out.count("times", times.size());
    }
  }

  private static final class Counting extends Ticking {
    private long left;

    @Override
    void tick() {
      left += endTime() - now();
    }

    @Override
    protected void report(Results out) {
      out.count("left", left);
    }
  }

  private static final class Forgetting extends Ticking {
    private final Map<Long, Long> seen = new TreeMap<>();

    @Override
    void tick() {
      seen.put(now(), now());
    }

    @Override
    protected void report(Results out) {
      out.count("seen", seen.size());
      seen.clear();
    }
  }

  private static final class Building extends Ticking {
    private Object anything = "";

    @Override
    void tick() {
      anything = new StringBuilder(anything.toString()).append('x');
    }

    @Override
    protected void report(Results out) {
      out.count("length", anything.toString().length());
    }
  }

  private static final class Note {
    StringBuilder text;
  }

  private static final class Noting extends Ticking {
    final ObjectList<Note> notes = new ObjectList<>();
  }

  private static final class Deferring extends Ticking {
    Runnable next;
  }

  @Test
  void stateThatCannotBeStoredIsRefusedByNameBeforeAnyEvent() {
    Map<String, Supplier<Lp>> factories =
        Map.of(
            "lp holds a java.util.ArrayList in CheckpointTest.Listing.times",
            Listing::new,
            "lp holds a java.lang.StringBuilder in CheckpointTest.Note.text",
            Noting::new,
            "lp can take a new lambda in CheckpointTest.Deferring.next",
            Deferring::new);
    factories.forEach(
        (words, factory) ->
            assertThatThrownBy(
                    single(factory)
                            .checkpoint(file())
                            .progress(
                                time -> {
                                  throw new AssertionError("an event ran");
                                })
                        ::run)
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith(words));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void suchStateCanStillBePausedAndReported() {
    PausedRun run = single(Listing::new).start().advanceTo(10);
    assertThat(run.report().result("lp", "times")).isEqualTo(9L);
    assertThatThrownBy(() -> run.save(file())).hasMessageContaining("Listing.times");
    assertThat(run.finish().result("lp", "times")).isEqualTo(99L);
  }

  @Test
  void aReportThatChangesSuchStateStopsTheRunFromGoingOn() {
    PausedRun run = single(Forgetting::new).start().advanceTo(10);
    run.report();
    assertThatThrownBy(run::finish)
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("lp changed in report()", ".seen");
  }

  @Test
  void stateThatTurnsUpLaterLeavesTheRecipe() {
    Supplier<Lp> factory = Building::new;
    assertThat(single(factory).start().advanceTo(50).save(file()).report().warnings())
        .singleElement()
        .asString()
        .contains("lp holds a java.lang.StringBuilder", "only its recipe");
    Report resumed = single(factory).resume(file()).run();
    assertThat(resumed.result("lp", "length")).isEqualTo(99L);
    assertThat(resumed.warnings())
        .singleElement()
        .asString()
        .contains("resumes by its recipe", "StringBuilder");
  }

  @Test
  void anInterruptedRunWritesItsCheckpoint() {
    Thread caller = Thread.currentThread();
    Report stopped =
        shops()
            .kernel("elp")
            .threads(2)
            .checkpoint(file())
            .progress(
                time -> {
                  if (time > 1000) {
                    caller.interrupt();
                  }
                })
            .until(Long.MAX_VALUE)
            .run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    long end = stopped.time() + 100;
    assertThat(shops().until(end).resume(file()).run().fingerprint())
        .isEqualTo(shops().until(end).run().fingerprint());
  }

  @Test
  void itReplacesNoOtherFile() throws IOException {
    Files.writeString(file(), "my notes");
    assertThatThrownBy(shops().checkpoint(file())::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is not a checkpoint");
    assertThat(file()).hasContent("my notes");
  }

  @Test
  void everyTruncationAndEveryChangedByteIsRefusedInOneLine() throws IOException {
    single(() -> new Ticking()).start().advanceTo(5).save(file());
    byte[] whole = Files.readAllBytes(file());
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 0x10;
      for (byte[] damaged : List.of(Arrays.copyOf(whole, at), changed)) {
        Files.write(file(), damaged);
        assertThatThrownBy(() -> CheckpointHeader.of(file()))
            .isInstanceOf(InputException.class)
            .hasMessageMatching(
                "cannot resume from '.*': .*(empty|cut short|damaged|not a SimKit checkpoint)[^\n]*");
      }
    }
  }

  @Test
  void aLaterFormatIsNamed() throws IOException {
    Files.writeString(file(), "simkit-checkpoint 2\nwhatever follows");
    assertThatThrownBy(() -> CheckpointHeader.of(file()))
        .hasMessageContaining("format version 2, but this SimKit reads version 1");
  }

  /**
   * The checksum stops damage before the parser, so this damages the blocks and then packs them
   * properly.
   */
  @Test
  @Timeout(120)
  void blocksWithAnyContentsGiveARunOrOneOfOurOwnErrors() {
    shops().until(40).start().advanceTo(30).save(file());
    List<byte[]> blocks = new ArrayList<>();
    try (CheckpointFile.Source source = new CheckpointFile.Source(file())) {
      for (int i = 0; i < 2; i++) {
        BinaryReader block = source.nextBlock();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (!block.isAtEnd()) {
          bytes.write(block.getBytes(1).get());
        }
        blocks.add(bytes.toByteArray());
      }
    }
    SplittableRandom random = new SplittableRandom(14);
    Set<String> outcomes = new HashSet<>();
    for (int i = 0; i < 150 * Integer.getInteger("simkit.fuzz", 1); i++) {
      List<byte[]> damaged = blocks.stream().map(byte[]::clone).toList();
      byte[] target = damaged.get(random.nextInt(5) == 0 ? 0 : 1);
      random
          .ints(random.nextInt(1, 4), 0, target.length)
          .forEach(
              at -> target[at] = (byte) (at % 2 == 0 ? random.nextInt() : random.nextInt(-1, 8)));
      CheckpointFile.write(
          file(),
          sink ->
              damaged.forEach(
                  bytes -> {
                    BinaryWriter block = new BinaryWriter();
                    block.reserve(bytes.length).put(bytes);
                    sink.accept(block);
                  }));
      try {
        shops().until(40).resume(file()).start();
        outcomes.add("resumed");
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith("cannot resume").doesNotContain("\n");
        outcomes.add("refused");
      }
    }
    assertThat(outcomes).containsExactlyInAnyOrder("resumed", "refused");
  }

  @Test
  void onlyTheModelsOwnClassesAreMadeWithoutAConstructor() {
    assertThat(List.<Class<?>>of(Job.class, LongMap.class)).allMatch(SectionReader::canMake);
    assertThat(
            List.<Class<?>>of(
                ArrayList.class,
                ProcessBuilder.class,
                Shop.class,
                Model.class,
                Ticket.class,
                Executor.class))
        .noneMatch(SectionReader::canMake);
  }
}
