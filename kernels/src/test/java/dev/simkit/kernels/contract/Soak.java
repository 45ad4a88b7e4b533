package dev.simkit.kernels.contract;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.scenario.Settings;
import java.lang.reflect.Constructor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * Runs random models on every kernel, with random options, 1 to 16 threads, injected delays and
 * tight event limits, unbroken and in {@link Legs}, until one disagrees with the {@link
 * ReferenceSimulator}, hangs or leaves a thread.
 */
public final class Soak {
  private static final int MAX_THREADS = 16;
  private static final int MODELS_BETWEEN_NOTES = 100;
  private static final int SLOW_SECONDS = 30;

  /** Each model whose number is a multiple of this is large. */
  private static final int LARGE_EVERY = 40;

  private static final int LEAST_LARGE_EVENTS = 10_000;
  private static final int MOST_LARGE_EVENTS = 1_000_000;

  private final Map<String, KernelUnderTest> subjects = new LinkedHashMap<>();
  private final LongAdder runs = new LongAdder();
  private final LongAdder events = new LongAdder();
  private final LongAdder rollbacks = new LongAdder();
  private final LongSummaryStatistics large = new LongSummaryStatistics();
  private final AtomicLong started = new AtomicLong();
  private final AtomicLong passed = new AtomicLong();
  private final long startNanos = System.nanoTime();
  private volatile boolean failed;

  private Soak(List<KernelUnderTest> kernels) {
    kernels.forEach(kernel -> subjects.put(kernel.name(), kernel));
  }

  /**
   * Takes {@code KEY=VALUE} arguments: models, first, repeats, seconds, jobs, and kernel or
   * contract.
   */
  public static void main(String[] arguments) throws InterruptedException {
    try {
      System.exit(soak(parse(arguments)) ? 0 : 1);
    } catch (InputException e) {
      System.err.println("soak: " + e.getMessage());
      System.exit(2);
    }
  }

  private static Settings parse(String[] arguments) {
    Map<String, String> given = new LinkedHashMap<>();
    for (String argument : arguments) {
      String[] pair = argument.split("=", 2);
      given.put(pair[0], pair.length == 2 ? pair[1] : "");
    }
    return Settings.of(given);
  }

  private static boolean soak(Settings settings) throws InterruptedException {
    long models = settings.count("models", 10_000, 1, Integer.MAX_VALUE);
    long first = settings.count("first", 1, 0, Integer.MAX_VALUE);
    long repeats = settings.count("repeats", 1, 1, Integer.MAX_VALUE);
    long seconds = settings.count("seconds", Integer.MAX_VALUE, 1, Integer.MAX_VALUE);
    // Runs side by side fill each other's delays, and pre-empt each other at any instruction.
    int jobs = settings.integer("jobs", 3, 1, 256);
    String only = settings.text("kernel", "all");
    String contract = settings.text("contract", "");
    settings.rejectUnknown();
    List<Kernel> kernels = only.equals("all") ? Kernel.all() : List.of(Kernel.named(only));
    Soak soak =
        new Soak(
            contract.isEmpty()
                ? kernels.stream().map(kernel -> subjectOf(kernel.name())).toList()
                : List.of(
                    subjectOfTest(contract)
                        .orElseThrow(() -> new InputException("there is no class " + contract))));

    Runnable job = () -> soak.takeModels(first, models, repeats, seconds);
    List<Thread> threads = Stream.generate(() -> new Thread(job)).limit(jobs).toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    if (!soak.failed) {
      soak.printSummary(first);
    }
    return !soak.failed;
  }

  private void takeModels(long first, long models, long repeats, long seconds) {
    while (!failed && seconds() < seconds) {
      long index = started.getAndIncrement();
      if (index >= models) {
        return;
      }
      long start = seconds();
      if (passes(first + index, repeats)) {
        if (seconds() - start > SLOW_SECONDS) {
          System.err.println("model " + (first + index) + " took " + (seconds() - start) + " s");
        }
        long done = passed.incrementAndGet();
        if (done % MODELS_BETWEEN_NOTES == 0) {
          System.err.println(done + " models in " + seconds() + " s");
        }
      }
    }
  }

  private long seconds() {
    return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startNanos);
  }

  private void printSummary(long first) {
    System.out.printf(
        Locale.ROOT,
        "models %d to %d agree on %s: %,d runs, %,d events, %,d rollbacks, in %d s; %d were large, with %,.0f events on average and %,d at most%n",
        first,
        first + passed.get() - 1,
        String.join(", ", subjects.keySet()),
        runs.sum(),
        events.sum(),
        rollbacks.sum(),
        seconds(),
        large.getCount(),
        large.getAverage(),
        Math.max(0, large.getMax()));
  }

  private boolean passes(long number, long repeats) {
    SplittableRandom random = new SplittableRandom(number);
    RandomModelSpec.Wiring wiring = RandomModelSpec.Wiring.draw(random);
    int maxSendBudget = random.nextInt(10) == 0 ? 1000 : 120;
    int largeEvents =
        (int)
            Math.exp(random.nextDouble(Math.log(LEAST_LARGE_EVENTS), Math.log(MOST_LARGE_EVENTS)));
    RandomModelSpec spec =
        number % LARGE_EVERY == 0
            ? RandomModelSpec.drawLarge(random, wiring, largeEvents)
            : RandomModelSpec.draw(random, random.nextInt(1, 25), wiring, maxSendBudget);
    String kernel = Setup.SEQUENTIAL.kernel();
    try {
      RandomModelCase modelCase = new RandomModelCase(spec.withIdentity(number % 3 != 0));
      if (spec.isLarge()) {
        synchronized (large) {
          large.accept(modelCase.answer().events());
        }
      }
      for (String name : kernelsFor(spec, random)) {
        kernel = name;
        for (long i = 0; i < repeats; i++) {
          // Seeded by name, so that a replay of one kernel gets the same setup.
          check(
              modelCase,
              spec,
              subjects.get(name),
              new SplittableRandom(spec.seed() + name.hashCode()));
        }
      }
      return true;
    } catch (Throwable e) {
      printFailure(number, kernel, e);
      return false;
    }
  }

  private synchronized void printFailure(long number, String kernel, Throwable failure) {
    failed = true;
    failure.printStackTrace(System.out);
    System.out.printf(
        "%nmodel %d failed on %s; replay it with the soak's arguments%n  first=%1$d models=1 kernel=%2$s repeats=1000%n",
        number, kernel);
  }

  /** A large model runs on WarpKit and one other parallel kernel. */
  private List<String> kernelsFor(RandomModelSpec spec, SplittableRandom random) {
    List<String> names = List.copyOf(subjects.keySet());
    return spec.isLarge() && names.size() > 1
        ? List.of("warp", List.of("wai", "tas", "elp", "auto").get(random.nextInt(4)))
        : names;
  }

  /**
   * Without lookahead, or with a variant that limits optimism to one event or not at all, many
   * threads would take hours.
   */
  private static Setup setupForLarge(
      RandomModelSpec spec, KernelUnderTest subject, SplittableRandom random) {
    boolean mayHaveMany = subject.isOptimistic() || !spec.lacksLookahead();
    return mayHaveMany && random.nextBoolean()
        ? subject.anyPartition(random.nextInt(3, MAX_THREADS + 1), random)
        : subject.anySetup(2, random);
  }

  private void check(
      RandomModelCase modelCase,
      RandomModelSpec spec,
      KernelUnderTest subject,
      SplittableRandom random) {
    Setup setup =
        spec.isLarge()
            ? setupForLarge(spec, subject, random)
            : subject.anySetup(random.nextInt(1, MAX_THREADS + 1), random);
    int rarity = spec.isLarge() ? 6 : 0;
    // A large model runs once, either unbroken or in legs.
    boolean unbroken = !spec.isLarge() || random.nextInt(3) > 0;
    if (unbroken) {
      ObservedRun run =
          modelCase.check(
              setup,
              delays(1 << (rarity + random.nextInt(4, 12))),
              RandomModelCase.Conditions.draw(random));
      runs.increment();
      events.add(run.answer().events());
      if (run.report() != null && run.report().kernelStats().containsKey("rollbacks")) {
        rollbacks.add(run.stat("rollbacks"));
      }
    }
    if (!unbroken || !spec.isLarge()) {
      modelCase.checkInLegs(
          setup,
          () -> KernelUnderTest.anyKernel(random),
          random.nextBoolean() || !subject.pausesInMemory(),
          delays(1 << (rarity + random.nextInt(4, 12))),
          random);
      runs.increment();
      events.add(modelCase.answer().events());
    }
  }

  /** Not seeded: each replay should try another interleaving. */
  private static RandomLp.Observer delays(int oneIn) {
    return (lp, time) -> {
      if (ThreadLocalRandom.current().nextInt(oneIn) == 0) {
        LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(300_000));
      }
    };
  }

  /** Finds a kernel's variants in its contract test, such as {@code CelContractTest} for cel. */
  private static KernelUnderTest subjectOf(String kernel) {
    String test = Character.toUpperCase(kernel.charAt(0)) + kernel.substring(1) + "ContractTest";
    return subjectOfTest(Soak.class.getPackageName() + "." + test)
        .orElseGet(() -> KernelUnderTest.kernel(kernel));
  }

  private static Optional<KernelUnderTest> subjectOfTest(String test) {
    try {
      Constructor<? extends KernelContract> constructor =
          Class.forName(test).asSubclass(KernelContract.class).getDeclaredConstructor();
      constructor.setAccessible(true);
      return Optional.of(constructor.newInstance().subject());
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot make a " + test, e);
    }
  }
}
