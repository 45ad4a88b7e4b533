package dev.simkit.kernels.internal.checkpoint;

import static dev.simkit.kernels.internal.checkpoint.SampleModels.single;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.Lp;
import dev.simkit.api.ModelException;
import dev.simkit.api.PausedRun;
import dev.simkit.api.Report;
import dev.simkit.api.Results;
import dev.simkit.api.state.ObjectList;
import dev.simkit.kernels.internal.checkpoint.SampleModels.Ticking;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings({"UnusedVariable", "JdkObsolete"}) // Some state is there only to be refused.
class UnstorableStateTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("run.ckpt");
  }

  private static final class Listing extends Ticking {
    private final List<Long> times = new CopyOnWriteArrayList<>();

    @Override
    void tick() {
      times.add(now());
    }

    @Override
    protected void report(Results out) {
      out.count("times", times.size());
    }
  }

  private static final class Forgetting extends Ticking {
    private final Map<Long, Long> seen = new ConcurrentSkipListMap<>();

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
      anything = new StringBuffer(anything.toString()).append('x');
    }

    @Override
    protected void report(Results out) {
      out.count("length", anything.toString().length());
    }
  }

  private static final class Note {
    StringBuffer text;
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
            "lp holds a java.util.concurrent.CopyOnWriteArrayList in UnstorableStateTest.Listing.times",
            Listing::new,
            "lp holds a java.lang.StringBuffer in UnstorableStateTest.Note.text",
            Noting::new,
            "lp can take a new lambda in UnstorableStateTest.Deferring.next",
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
        .contains("lp holds a java.lang.StringBuffer", "only its recipe");
    Report resumed = single(factory).resume(file()).run();
    assertThat(resumed.result("lp", "length")).isEqualTo(99L);
    assertThat(resumed.warnings())
        .singleElement()
        .asString()
        .contains("resumes by its recipe", "StringBuffer");
  }
}
