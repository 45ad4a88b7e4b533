package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.api.Event;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.kernels.contract.modular.Modular;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Ordinary Java that could change the answer is refused, or gets a warning that names it. */
interface HazardContract extends ContractPart {
  /** Its hazards do no harm, so that every kernel finishes. */
  final class Careless extends Holders.Once {
    enum Kind {
      JOB;

      @SuppressWarnings("ImmutableEnumChecker")
      long made;
    }

    static final Holders.Box SINGLETON = new Holders.Box("");
    static long made;

    final Set<String> peers = Set.of("north", "south");

    @Override
    protected void process(Event event) {
      made++;
      Kind.JOB.made++;
      SINGLETON.contents = Math.random() + System.nanoTime();
      peers.forEach(peer -> {});
    }
  }

  @Test
  default void aPlainRunWarnsOfStaticsEnumsSingletonsGeneratorsClocksAndHashOrder() {
    assertThat(String.join("\n", warningsOf(StateContract.pair(Careless::new))))
        .contains(
            "Careless.process changes the static field HazardContract.Careless.made",
            "changes the enum field HazardContract.Careless.Kind.made",
            "changes what is in the static field HazardContract.Careless.SINGLETON",
            "random generator (Math.random)",
            "wall clock (System.nanoTime)",
            "iterates over HazardContract.Careless.peers");
  }

  @Test
  default void whatLpsShareThroughAJdkWrapperIsRefusedByName() {
    assumeTrue(subject().usesEveryThread());
    List<UnaryOperator<Object>> wrappers =
        List.of(
            AtomicReference::new,
            shared -> new AtomicReferenceArray<>(new Object[] {shared}),
            shared -> Map.entry("key", shared),
            Collections::singletonList,
            shared -> Collections.unmodifiableList(Arrays.asList(shared)));
    for (UnaryOperator<Object> wrapper : wrappers) {
      long[] shared = new long[1];
      assertThat(
              run(StateContract.pair(() -> new Holders.Holder(wrapper.apply(shared))))
                  .answer()
                  .error())
          .contains("Holder.held", "share a mutable long[]");
    }
  }

  @Test
  default void aJdkWrapperThatCannotBeSeenIntoIsNamed() {
    assumeTrue(subject().usesEveryThread());
    List<Long> numbers = new ArrayList<>(List.of(1L, 2L));
    Consumer<Long> adder = numbers::add;
    for (Supplier<Object> view :
        List.<Supplier<Object>>of(
            () -> numbers.subList(0, 1),
            () -> Collections.synchronizedList(numbers),
            () -> adder.andThen(number -> {}))) {
      ObservedRun run = run(StateContract.pair(() -> new Holders.Holder(view.get())));
      if (subject().isOptimistic()) {
        assertThat(run.answer().error()).contains("Holder.held", "cannot be rolled back");
      } else {
        assertThat(run.report().warnings())
            .anyMatch(warning -> warning.matches(".*Holder.held is a .*cannot be seen into.*"));
      }
    }
  }

  @Test
  default void lpsMayShareTheJdksImmutableValuesAndLoggers() {
    Object shared =
        List.of(
            OptionalLong.of(3),
            Pattern.compile("a+"),
            Comparator.comparing(String::length).reversed(),
            Comparator.comparingInt(String::length),
            String.CASE_INSENSITIVE_ORDER,
            Function.identity(),
            Locale.CANADA,
            Path.of("a"),
            Logger.getLogger("model"),
            System.getLogger("model"));
    assertThat(warningsOf(StateContract.pair(() -> new Holders.Holder(shared)))).isEmpty();
  }

  @Test
  default void aNamedModuleThatOpensNothingIsToldTheLineToAdd()
      throws ReflectiveOperationException {
    assertThat(run(NamedModule.load(false).apply(false)).answer().error())
        .contains("'opens " + NamedModule.PACKAGE + ";'", "module-info.java of app");
  }

  @Test
  default void withThatLineItWorksAsOnTheClassPath() throws ReflectiveOperationException {
    assumeTrue(subject().pausesInMemory(), "a federation loads payloads through the class path");
    for (boolean shares : new boolean[] {false, true}) {
      run(NamedModule.load(true).apply(shares)).mustGive(run(new Modular().apply(shares)).answer());
    }
  }

  private List<String> warningsOf(Model model) {
    ObservedRun run = run(model);
    assertThat(run.answer().error()).isNull();
    return run.report().warnings();
  }

  private ObservedRun run(Model model) {
    return subject().apart(2, "").run(Simulation.of(model));
  }
}
