package dev.simkit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.internal.RunPlan;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelTest {
  private final Model model = new Model();

  private int add(String name) {
    return model.add(name, () -> new SingleLpFixture().lp);
  }

  private int addAll(String name, int count) {
    return model.addAll(name, count, index -> new SingleLpFixture().lp);
  }

  @Test
  void namesAndIdsMapToEachOther() {
    assertThat(List.of(add("a"), addAll("b", 2), addAll("none", 0), add("b[2]"), addAll("c[0]", 1)))
        .containsExactly(0, 1, 3, 3, 4);

    List<String> names = IntStream.range(0, model.size()).mapToObj(model::name).toList();

    assertThat(names).containsExactly("a", "b[0]", "b[1]", "b[2]", "c[0][0]");
    assertThat(names.stream().map(model::id)).containsExactly(0, 1, 2, 3, 4);
  }

  @Test
  void aNameThatIsNearlyAnLpsIsNotFound() {
    add("a");
    addAll("b", 2);

    for (String name : List.of("b", "b[2]", "b[01]", "b[-1]", "b[99999999999]", "a[0]", "")) {
      assertThatThrownBy(() -> model.id(name)).hasMessageContaining("no LP named '" + name + "'");
    }
  }

  @Test
  void namesMustBeUniqueWhicheverComesFirst() {
    addAll("b", 2);
    add("c[1]");

    assertThatThrownBy(() -> add("b[1]")).hasMessageContaining("'b[1]'");
    assertThatThrownBy(() -> addAll("c", 2)).hasMessageContaining("'c[1]'");
    assertThatThrownBy(() -> addAll("b", 1)).hasMessageContaining("'b'");
    assertThatThrownBy(() -> add(" ")).hasMessageContaining("blank");
    assertThat(model.size()).isEqualTo(3);
  }

  @Test
  void aGroupMayNotCoverAnEarlierNameWhetherItIsSmallOrLarge() {
    List.of("x", "y", "small[0]", "large[999]").forEach(this::add);

    assertThatThrownBy(() -> addAll("small", 1)).hasMessageContaining("'small[0]'");
    assertThatThrownBy(() -> addAll("large", 1_000)).hasMessageContaining("'large[999]'");
    assertThat(addAll("large", 999)).isEqualTo(4);
  }

  @Test
  void aChannelNeedsTwoLpsAndALookaheadThatIsNotNegative() {
    addAll("lp", 2);

    assertThatThrownBy(() -> model.channel(0, 2, 1)).hasMessageContaining("no LP 2");
    assertThatThrownBy(() -> model.channel(0, 1, -1)).hasMessageContaining("negative");
    assertThatThrownBy(() -> model.channelsBetweenAll(-1)).hasMessageContaining("negative");
  }

  @Test
  void aSimulationStartsFromTheModelsTimesAndLeavesThemAlone() {
    model.until(100).warmUp(10);

    RunPlan plan = RunPlan.of(Simulation.of(model).until(50));

    assertThat(List.of(plan.endTime(), plan.warmUpTime())).containsExactly(50L, 10L);
    assertThat(model.endTime()).hasValue(100);
  }

  @Test
  void badSettingsAreRefusedAtTheCall() {
    Stream.<Consumer<Simulation>>of(
            run -> run.threads(0),
            run -> run.threads(Simulation.MAX_THREADS + 1),
            run -> run.until(-1),
            run -> run.warmUp(-1),
            run -> run.maxEvents(0))
        .forEach(
            mistake ->
                assertThatThrownBy(() -> mistake.accept(Simulation.of(model)))
                    .isInstanceOf(InputException.class));
  }

  @Test
  void withoutKernelsARunSaysWhatIsMissing() {
    assertThatThrownBy(Simulation.of(model)::run).hasMessageContaining("simkit-kernels");
  }
}
