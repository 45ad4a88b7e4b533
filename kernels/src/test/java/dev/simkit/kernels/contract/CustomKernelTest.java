package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.PausedRun;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.scenario.Settings;
import dev.simkit.spi.CustomEventList;
import dev.simkit.spi.CustomKernel;
import dev.simkit.spi.EventHandle;
import dev.simkit.spi.KernelRun;
import dev.simkit.spi.PendingEventSet;
import dev.simkit.spi.Worker;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The interface for other people's kernels. The example kernel takes the whole contract through it.
 */
class CustomKernelTest {
  @TempDir private Path folder;
  private final ClassLoader usual = Thread.currentThread().getContextClassLoader();

  /** A sequential kernel that makes the mistake that its option names. */
  public static class Faulty implements CustomKernel {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public String title() {
      return "Faulty";
    }

    @Override
    public String description() {
      return "makes mistakes";
    }

    @Override
    public boolean isParallel() {
      return false;
    }

    @Override
    public Consumer<KernelRun> configure(Settings options) {
      String mistake = options.text("mistake", "none");
      Supplier<PendingEventSet> sets = PendingEventSet.fromOptions(options);
      return run -> {
        PendingEventSet pending = sets.get();
        run.takeEvents(pending::add);
        run.runWorkers(worker -> work(run, worker, pending, mistake));
        while (pending.size() > 0) {
          run.putBack(pending.poll());
        }
      };
    }

    private static void work(
        KernelRun run, Worker worker, PendingEventSet pending, String mistake) {
      EventHandle first = pending.poll().copy();
      if (mistake.equals("disorder")) {
        worker.execute(pending.poll(), pending::add);
      }
      if (!mistake.equals("loss")) {
        pending.add(first);
      }
      long end =
          mistake.equals("overrun") ? KernelRun.NEVER : mistake.equals("haste") ? 2 : run.until();
      while (pending.size() > 0 && pending.peek().time() < end) {
        worker.execute(pending.poll(), pending::add);
        run.count("steps", 1);
      }
      run.commit(mistake.equals("early") ? 0 : run.until(), 0);
    }
  }

  public static final class Impostor extends Faulty {
    @Override
    public String name() {
      return "warp";
    }
  }

  /** An event list that is right only while events are added in order. */
  public static final class Fifo implements CustomEventList {
    @Override
    public String name() {
      return "fifo";
    }

    @Override
    public EventQueue create(EventOrder order) {
      ArrayDeque<Integer> queue = new ArrayDeque<>();
      return new EventQueue() {
        @Override
        public void add(long time, int event) {
          queue.add(event);
        }

        @Override
        public int first() {
          return queue.element();
        }

        @Override
        public int removeFirst() {
          return queue.remove();
        }
      };
    }
  }

  private void offer(Class<?> service, String provider) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(service.getName()), provider);
    Thread.currentThread()
        .setContextClassLoader(new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual));
  }

  @AfterEach
  void restoreTheClassLoader() {
    Thread.currentThread().setContextClassLoader(usual);
  }

  private static Simulation waking(long... times) {
    Model model = ContractPart.newModel();
    model.add(
        "lp",
        Actor.of(lp -> LongStream.of(times).forEach(time -> lp.post(0, time, 0)), Actor.IGNORES));
    return Simulation.of(model);
  }

  @Test
  void anOptimisticKernelGivesTheReferenceAnswerThroughRollbacksPausesAndFiles()
      throws IOException {
    offer(CustomKernel.class, OptimisticWindows.class.getName());
    KernelUnderTest subject =
        KernelUnderTest.kernel(OptimisticWindows.NAME).partitioned().variants("event-list=splay");
    long undone = 0;
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomModelSpec spec =
          RandomModelSpec.draw(random, 6, RandomModelSpec.Wiring.draw(random), 60)
              .withIdentity(true)
              .withSort(seed % 4);
      RandomModelCase modelCase = new RandomModelCase(spec);
      Setup setup = subject.anySetup(2, random);

      Report report =
          modelCase.check(setup, RandomLp.Observer.NONE, RandomModelCase.Conditions.USUAL).report();
      modelCase.checkInLegs(
          setup,
          () -> KernelUnderTest.anyKernel(random),
          seed % 3 == 0,
          RandomLp.Observer.NONE,
          random);

      undone += report == null ? 0 : report.processedEvents() - report.committedEvents();
    }
    assertThat(undone).isPositive();
  }

  @Test
  void aKernelsOwnCountsAddUpOverItsStretches() throws IOException {
    offer(CustomKernel.class, Faulty.class.getName());

    Report report = waking(1, 2, 3, 4).kernel("faulty").start().advanceTo(2).advanceTo(4).report();

    assertThat(report.kernelStats()).containsEntry("steps", 3L);
    assertThat(report.committedEvents()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "disorder | ran an event of time 1 on lp, which had reached 2",
        "loss | put back 1 events, but 2 were sent and have not run",
        "overrun | ran an event of time 9, though the stretch ends at 5",
        "haste | put back an event of time 2, though the stretch ends at 5",
        "early | returned before it had committed the whole stretch"
      })
  void aKernelsMistakeIsNamedAndGivesNoAnswer(String mistake, String words) throws IOException {
    offer(CustomKernel.class, Faulty.class.getName());
    PausedRun run = waking(1, 2, 9).kernel("faulty").option("mistake", mistake).start();

    assertThatThrownBy(() -> run.advanceTo(5)).hasMessage("the kernel 'faulty' " + words);
  }

  @Test
  void aNameThatIsTakenOrAClassThatIsMissingIsRefused() throws IOException {
    offer(CustomKernel.class, Impostor.class.getName());
    assertThatThrownBy(Kernel::all)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Impostor is named 'warp', which is taken");

    offer(CustomKernel.class, "no.Such");
    assertThatThrownBy(Kernel::all)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no.Such");
  }

  @Test
  void anEventListRunsOnCelKitAndFailsIfItPassesAnEventOver() throws IOException {
    offer(CustomEventList.class, Fifo.class.getName());

    Report report = waking(1, 2, 3).option("event-list", "fifo").run();

    assertThat(report.fingerprint()).isEqualTo(waking(1, 2, 3).run().fingerprint());
    assertThat(report.kernelStats()).containsEntry("eventList", "fifo");
    assertThatThrownBy(waking(2, 1).option("event-list", "fifo")::run)
        .hasMessage("the event list 'fifo' gave an event of time 1 after one of time 2");
    assertThatThrownBy(waking(1).option("event-list", "ladder")::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("fifo");
  }
}
