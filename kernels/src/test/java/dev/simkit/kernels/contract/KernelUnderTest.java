package dev.simkit.kernels.contract;

import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.Kernel;
import dev.simkit.kernels.internal.stretch.AbstractKernel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A kernel under test: its name, the options worth trying, and what it claims to do. */
public final class KernelUnderTest {
  private static final List<String> PARTITIONS = List.of("round-robin", "block", "auto");
  private static final List<Integer> SEVERAL_THREADS = List.of(2, 5);

  private final Kernel kernel;
  private List<String> variants = List.of();
  private List<String> creeping = List.of();
  private List<String> eager = List.of();
  private boolean partitioned;

  private KernelUnderTest(String name) {
    kernel = Kernel.named(name);
  }

  public static KernelUnderTest kernel(String name) {
    return new KernelUnderTest(name);
  }

  /** Gives sets of options to try beside the defaults, each like {@code "window=off batch=1"}. */
  public KernelUnderTest variants(String... optionSets) {
    variants = List.of(optionSets);
    return this;
  }

  /** Gives variants that may cross idle time one lookahead at a time. */
  public KernelUnderTest creepingVariants(String... optionSets) {
    creeping = List.of(optionSets);
    return this;
  }

  /** Says that the kernel obeys the {@code partition} option. */
  public KernelUnderTest partitioned() {
    partitioned = true;
    return this;
  }

  /** Says that it rolls back, and with which options a worker runs ahead of one that is held up. */
  public KernelUnderTest optimistic(String... optionSets) {
    eager = List.of(optionSets);
    return this;
  }

  String name() {
    return kernel.name();
  }

  boolean isOptimistic() {
    return !eager.isEmpty();
  }

  /** Returns false for a federation, which pauses only into a file. */
  boolean pausesInMemory() {
    return kernel instanceof AbstractKernel;
  }

  /** Returns false for a federation, whose payloads arrive as copies. */
  boolean sharesMemory() {
    return pausesInMemory();
  }

  /** Returns the defaults of one of the kernels of a single process. */
  static Setup anyKernel(SplittableRandom random) {
    String name = List.of("cel", "warp", "wai", "tas", "elp", "auto").get(random.nextInt(6));
    KernelUnderTest other = kernel(name);
    other.partitioned = List.of("warp", "wai", "tas").contains(name);
    return other.anySetup(random.nextInt(1, 5), random);
  }

  boolean usesEveryThread() {
    return kernel.isParallel();
  }

  /** Returns the default options on 1, 2 and 5 threads: few enough for the longest models. */
  List<Setup> threadCounts() {
    return kernel.isParallel()
        ? List.of(setup(1, "auto", ""), apart(2, ""), setup(5, "auto", ""))
        : List.of(setup(1, "auto", ""));
  }

  /** Returns every thread count under every partition, and every variant that does not creep. */
  List<Setup> nonCreepingSetups() {
    Set<Setup> setups = new LinkedHashSet<>(threadCounts());
    for (int threads : SEVERAL_THREADS) {
      PARTITIONS.forEach(partition -> setups.add(setup(threads, partition, "")));
    }
    setups.addAll(spread(variants));
    return List.copyOf(setups);
  }

  List<Setup> setups() {
    return Stream.concat(nonCreepingSetups().stream(), creepingSetups().stream()).toList();
  }

  List<Setup> creepingSetups() {
    return spread(creeping);
  }

  /** Returns the setups in which a closed {@link Gate} forces a straggler, if there are any. */
  List<Setup> eagerSetups() {
    return SEVERAL_THREADS.stream()
        .flatMap(threads -> eager.stream().map(options -> apart(threads, options)))
        .toList();
  }

  /** Returns the defaults with every partition, and so with the usual pilot. */
  List<Setup> withUsualPilot() {
    return partitioned
        ? PARTITIONS.stream()
            .map(partition -> new Setup(kernel.name(), 2, "partition=" + partition))
            .toList()
        : threadCounts();
  }

  /** Returns a setup with any of the variants and partitions. */
  Setup anySetup(int threads, SplittableRandom random) {
    List<String> all =
        Stream.of(List.of(""), variants, creeping, eager).flatMap(List::stream).toList();
    String partition = PARTITIONS.get(random.nextInt(PARTITIONS.size()));
    return setup(threads, partition, all.get(random.nextInt(all.size())));
  }

  /** Returns the default options with any partition. */
  Setup anyPartition(int threads, SplittableRandom random) {
    return setup(threads, PARTITIONS.get(random.nextInt(PARTITIONS.size())), "");
  }

  /** Returns a setup that puts LPs with neighbouring ids on different workers. */
  Setup apart(int threads, String options) {
    return setup(threads, "round-robin", options);
  }

  Setup partitionedAutomatically(int threads) {
    return setup(threads, "auto", "");
  }

  /** Runs a model under every setup, which must all agree. */
  Agreement everywhere(Model model) {
    return Agreement.of(setups(), model, UnaryOperator.identity());
  }

  /** Runs a long model on each thread count, which must all agree. */
  Agreement onEachThreadCount(Model model) {
    return Agreement.of(threadCounts(), model, UnaryOperator.identity());
  }

  /**
   * Runs a model everywhere with its gate open and, if the kernel is optimistic, with the gate
   * closed as well, which must cause a rollback and change nothing.
   */
  Answer withStraggler(Function<Gate, Model> model) {
    Answer answer = everywhere(model.apply(Gate.opened())).answer();
    for (Setup setup : eagerSetups()) {
      ObservedRun run = setup.run(Simulation.of(model.apply(Gate.closed())));
      run.mustGive(answer);
      if (answer.error() == null) {
        run.mustHaveRolledBack();
      }
    }
    return answer;
  }

  private List<Setup> spread(List<String> optionSets) {
    return optionSets.stream()
        .flatMap(options -> Stream.of(apart(2, options), setup(5, "block", options)))
        .distinct()
        .toList();
  }

  private Setup setup(int threads, String partition, String options) {
    // The usual pilot would run most of these small models to their end.
    String pilot = partition.equals("auto") ? "pilot=8 " : "pilot=0 ";
    return new Setup(
        kernel.name(),
        kernel.isParallel() ? threads : 1,
        (partitioned ? "partition=" + partition + " " + pilot + options : options).strip());
  }
}
