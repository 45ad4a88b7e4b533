package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import dev.simkit.api.PausedRun;
import dev.simkit.api.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The checks that run in a JVM with a small heap. */
@SuppressWarnings("ImmutableEnumChecker") // Each JVM runs one check, on one thread.
enum SmallHeap {
  FAST_SOURCE {
    @Override
    void check(Setup setup) {
      long events = 1_000_000; // at 64 bytes each, twice the heap
      ObservedRun run = setup.run(Simulation.of(MemoryContract.fastSourceAndSlowSink(events)));

      assertThat(run.stat("peakEvents")).as("peakEvents of %s", setup).isLessThan(events / 4);
      assertThat(run.answer().count("sink", "seen")).isEqualTo(events);
    }
  },
  HOARDING {
    @Override
    void check(Setup setup) {
      List<Consumer<SpeculationContract.Stepper>> hoards =
          List.of(
              lp -> lp.hoard.add(new long[20]),
              lp -> lp.table.put(lp.steps, 1),
              lp -> lp.chain = new Holders.Box(lp.chain),
              SpeculationContract.Stepper::say);
      for (Consumer<SpeculationContract.Stepper> hoard : hoards) {
        Answer expected =
            Setup.SEQUENTIAL
                .run(Simulation.of(SpeculationContract.stepping(Gate.opened(), hoard)))
                .answer();
        setup
            .run(
                Simulation.of(
                    SpeculationContract.stepping(
                        setup.kernel().equals("warp") ? Gate.closed() : Gate.opened(), hoard)))
            .mustGive(expected);
      }
    }
  },

  /**
   * One LP briefly holds most of the heap. Another needs as much, at a later time, and catches the
   * error if the two overlap. No straggler comes to undo that.
   */
  CATCHING {
    @Override
    void check(Setup setup) {
      int bytes = 14 << 20;
      Gate held = Gate.closed();
      Gate tried = Gate.closed();
      Model model = ContractPart.newModel();
      model.add(
          "first",
          Actor.of(
              Actor.wakesAt(0),
              (lp, event) -> {
                byte[] scratch = new byte[bytes];
                held.open();
                tried.pass();
                lp.memo = scratch[0]; // which keeps it alive until now
              }));
      model.add(
          "second",
          Actor.of(
              Actor.wakesAt(50),
              (lp, event) -> {
                held.pass();
                try {
                  lp.memo = new byte[bytes].length;
                } catch (OutOfMemoryError e) {
                  lp.memo = -1;
                }
                tried.open();
              }));

      ObservedRun run = setup.run(Simulation.of(model));

      assertThat(run.answer().count("second", "memo")).isEqualTo(bytes);
      run.mustHaveRolledBack();
    }
  },

  /** The first setup has the fewest threads. */
  TORUS(400) {
    private long firstBytes;

    @Override
    void check(Setup setup) {
      long bytes = MemoryContract.heapOfATorus(setup);
      firstBytes = firstBytes == 0 ? bytes : firstBytes;
      assertThat(bytes)
          .as("the heap of %s", setup)
          .isLessThan(2 * firstBytes + setup.threads() * MemoryContract.BYTES_PER_THREAD);
    }
  },

  PAUSED(256) {
    @Override
    void check(Setup setup) {
      int events = 500_000;
      Model model = ContractPart.newModel().channelsBetweenAll(10).until(1000);
      model.addAll(
          "lp",
          100,
          index ->
              new Actor(
                  lp ->
                      IntStream.range(0, events / 100).forEach(i -> lp.post(index, 1 + i % 500, 0)),
                  (lp, event) -> lp.post((index + 1) % 100, 500, 0)));
      PausedRun run = setup.applyTo(Simulation.of(model)).start();

      run.advanceTo(400);

      assertThat(MemoryContract.liveBytes()).as("the heap of %s", setup).isLessThan(96L * events);
      assertThat(run.finish().committedEvents()).isGreaterThan(events);
    }
  },

  RUNAWAY {
    @Override
    void check(Setup setup) {
      ObservedRun run = setup.run(Simulation.of(MemoryContract.runaway()));

      assertThat(run.answer().error()).as("%s", setup).contains("event limit", "rabbit[");
    }
  };

  private final int megabytes;

  SmallHeap() {
    this(32);
  }

  SmallHeap(int megabytes) {
    this.megabytes = megabytes;
  }

  abstract void check(Setup setup);

  /** Takes the name of a check, and then setups, each as {@code KERNEL,THREADS,OPTIONS}. */
  public static void main(String[] arguments) {
    for (int i = 1; i < arguments.length; i++) {
      String[] parts = arguments[i].split(",", 3);
      valueOf(arguments[0]).check(new Setup(parts[0], Integer.parseInt(parts[1]), parts[2]));
    }
  }

  void mustPass(List<Setup> setups, Path log) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-Xmx" + megabytes + "m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(SmallHeap.class.getName(), name()));
    setups.forEach(s -> command.add(s.kernel() + "," + s.threads() + "," + s.options()));
    Process child =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(child.waitFor(3 * Watchdog.TIMEOUT.toSeconds(), TimeUnit.SECONDS)).isTrue();
      assertThat(child.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      child.destroyForcibly();
    }
  }
}
