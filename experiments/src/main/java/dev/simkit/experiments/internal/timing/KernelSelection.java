package dev.simkit.experiments.internal.timing;

import dev.simkit.api.InputException;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.Kernel;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which kernels take part in a comparison, and with which options. */
public final class KernelSelection {
  /** CelKit with its splay tree: the baseline of the papers. */
  public static final String SPLAY_TREE = "cel";

  /** The best sequential event list, shown so that nobody takes a better queue for parallelism. */
  public static final String CALENDAR_QUEUE = "cel:event-list=calendar";

  private KernelSelection() {}

  /** Returns every kernel except {@code auto}, which only picks among the others. */
  public static List<KernelChoice> everyKernel() {
    return Kernel.all().stream()
        .map(Kernel::name)
        .filter(name -> !name.equals("auto"))
        .map(KernelChoice::parse)
        .toList();
  }

  /** Returns 1, 2, 4 and so on, up to and including the number of cores, but at least 2. */
  public static List<Integer> threadsFor(int cores) {
    int most = Math.min(Simulation.MAX_THREADS, Math.max(2, cores));
    return IntStream.concat(IntStream.iterate(1, n -> n < most, n -> 2 * n), IntStream.of(most))
        .boxed()
        .toList();
  }

  /** Returns the two baselines, then the other kernels, and any that are named a second time. */
  public static List<KernelChoice> withBaselines(List<KernelChoice> kernels) {
    List<KernelChoice> baselines =
        Stream.of(SPLAY_TREE, CALENDAR_QUEUE).map(KernelChoice::parse).toList();
    List<KernelChoice> others = new ArrayList<>(kernels);
    baselines.forEach(others::remove);
    return Stream.concat(baselines.stream(), others.stream()).toList();
  }

  /**
   * Gives each option to the kernels that know it, unless they carry their own value for it.
   *
   * @throws InputException for an unknown kernel, a bad value, or an option that none of them knows
   */
  public static List<KernelChoice> withOptions(
      List<KernelChoice> kernels, Map<String, String> options) {
    kernels.forEach(kernel -> Simulator.named(kernel.name()).checkOptions(kernel.options()));
    List<KernelChoice> result = new ArrayList<>(kernels);
    for (Map.Entry<String, String> entry : options.entrySet()) {
      Map<String, String> option = Map.of(entry.getKey(), entry.getValue());
      Map<String, String> refusals = new LinkedHashMap<>();
      result.replaceAll(
          kernel -> {
            Optional<String> refusal = refusalOfKey(kernel.name(), option);
            refusal.ifPresent(message -> refusals.put(kernel.name(), message));
            return refusal.isPresent() ? kernel : kernel.withDefaults(option);
          });
      if (kernels.stream().allMatch(kernel -> refusals.containsKey(kernel.name()))) {
        throw unknownToAll(entry.getKey(), refusals);
      }
    }
    result.forEach(kernel -> Simulator.named(kernel.name()).checkOptions(kernel.options()));
    return result;
  }

  /** Returns the kernel's words if it does not know the key; a bad value throws. */
  private static Optional<String> refusalOfKey(String kernel, Map<String, String> option) {
    try {
      Simulator.named(kernel).checkOptions(option);
      return Optional.empty();
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      if (message.startsWith("unknown key ")) {
        return Optional.of(message);
      }
      throw e;
    }
  }

  private static InputException unknownToAll(String key, Map<String, String> refusals) {
    StringJoiner choices = new StringJoiner("; ");
    refusals.forEach(
        (kernel, message) ->
            choices.add(kernel + ":" + message.substring(message.lastIndexOf(';') + 1)));
    return new InputException(
        "no kernel in this comparison knows '" + KernelChoice.PREFIX + key + "'; " + choices);
  }
}
