package dev.simkit.kernels.internal.state;

import static dev.simkit.kernels.internal.sync.SampleEvents.eventAt;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Message;
import dev.simkit.api.ModelException;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;
import dev.simkit.api.internal.Executor;
import dev.simkit.kernels.internal.sync.RunFixture;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("UnusedVariable") // The rules read the fields.
class StateRulesTest {
  private static final class EventField {
    @Nullable Event last;
  }

  private static final class MessageField {
    @Nullable Message last;
  }

  private static final class HashMapField {
    @Nullable ConcurrentSkipListMap<String, String> table;
  }

  private static final class ListField {
    List<String> names = List.of("a");
  }

  private record ReadOnlyWrapper(@ReadOnly Object content) {}

  /** Keeps one kind of view, in a field whose type does not show it. */
  private static final class ViewKeeper extends Lp {
    private final String view;
    private @Nullable Object kept;

    ViewKeeper(String view) {
      this.view = view;
    }

    @Override
    protected void process(Event event) {
      kept = view.equals("event") ? event : view.equals("message") ? message(0) : null;
    }

    @Override
    protected void report(Results out) {
      if (view.equals("results")) {
        kept = out;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"event", "message", "results"})
  void aKeptViewIsRefusedEvenByASequentialKernel(String view) {
    RunFixture run = HoldingLp.runOf(List.of(() -> new ViewKeeper(view)));
    run.checkStateRules(false);
    Executor executor = run.newExecutor();
    executor.adopt(run.lp(0));
    executor.execute(run.lp(0), eventAt(1), 0);
    run.report();

    assertThatThrownBy(() -> run.checkStateRules(false))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("lp0 keeps an Event, Message or Results view", "ViewKeeper.kept,");
  }

  @Test
  void aFieldMeantForAViewIsRefusedWhileItIsStillNull() {
    for (Object object : List.of(new EventField(), new MessageField())) {
      assertThatThrownBy(() -> holding(object).checkStateRules(false))
          .isInstanceOf(ModelException.class)
          .hasMessageContaining("view in HoldingLp.held.last,");
      assertUnsavable(object, "view in HoldingLp.held.last,");
    }
  }

  @Test
  void aSharedMutableObjectIsRefusedOnlyByAParallelKernelWhichNamesBothPaths() {
    long[] shared = {1};
    RunFixture run = holding(shared, new Object[] {shared});

    run.checkStateRules(false);
    assertThatThrownBy(() -> run.checkStateRules(true))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith(
            "lp0 (in HoldingLp.held) and lp1 (in HoldingLp.held[]) share a mutable long[];");
  }

  @Test
  void whatCannotChangeOrIsReadOnlyMayBeShared() {
    for (Object shared :
        List.of("text", List.of(1), new long[0], new ReadOnlyWrapper(new long[1]))) {
      assertThatCode(() -> holding(shared, shared).checkStateRules(true))
          .doesNotThrowAnyException();
    }
  }

  @Test
  void anLpMayReferToItselfButNotToAnother() {
    RunFixture run = holding("nothing yet", "nothing");
    HoldingLp lp = (HoldingLp) run.lp(0);
    lp.held = lp;
    run.checkStateRules(true);

    lp.held = run.lp(1);
    run.checkStateRules(false);
    assertThatThrownBy(() -> run.checkStateRules(true))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("lp0 refers to another LP in HoldingLp.held;");
    assertUnsavable(run.lp(1), "lp0 refers to another LP in HoldingLp.held;");
  }

  static Stream<Arguments> jdkObjectsAndReplacements() {
    return Stream.of(
        arguments(new ConcurrentSkipListMap<String, String>(), "a plain LinkedHashMap or TreeMap"),
        arguments(ConcurrentHashMap.newKeySet(), "a plain LinkedHashSet or TreeSet"),
        arguments(new CopyOnWriteArrayList<String>(), "a plain ArrayList"),
        arguments(new SplittableRandom(1), "the LP's random()"),
        arguments(new StringJoiner(""), "plain fields, records or collections"));
  }

  @ParameterizedTest
  @MethodSource("jdkObjectsAndReplacements")
  void aMutableJdkObjectCannotBeRolledBackAndTheRefusalNamesAReplacement(
      Object object, String replacement) {
    holding(object).checkStateRules(true);

    assertUnsavable(
        object,
        "lp0 holds a "
            + object.getClass().getName()
            + " in HoldingLp.held, which cannot be rolled back or stored in a checkpoint; use "
            + replacement);
  }

  @Test
  void aFieldMeantForAJdkCollectionIsRefusedUnlessItsTypeIsAnInterface() {
    assertUnsavable(
        new HashMapField(),
        "holds a java.util.concurrent.ConcurrentSkipListMap in HoldingLp.held.table,");
    assertThatCode(() -> requireSavable(new ListField())).doesNotThrowAnyException();
  }

  private static void assertUnsavable(Object held, String message) {
    assertThatThrownBy(() -> requireSavable(held))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(message);
  }

  private static void requireSavable(Object held) {
    RunFixture run = holding(held);
    run.newSaver(false).requireSavable(run.lp(0));
  }

  /** Returns a run with one LP for each object. */
  private static RunFixture holding(Object... objects) {
    return HoldingLp.runOf(
        Arrays.stream(objects)
            .<Supplier<? extends Lp>>map(object -> () -> HoldingLp.of(object))
            .toList());
  }
}
