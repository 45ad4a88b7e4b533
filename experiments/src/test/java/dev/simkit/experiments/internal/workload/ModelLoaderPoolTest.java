package dev.simkit.experiments.internal.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import usermodel.Statics;

/** The model here is on the JVM's own class path. */
class ModelLoaderPoolTest {
  private final ModelLoaderPool loaders = new ModelLoaderPool();

  private <T> T run(String uses, Function<Experiment, T> work) {
    return loaders.run(Workload.of(Statics.class.getName()).with("uses", uses), work);
  }

  private static Class<?> classOf(Experiment experiment) {
    return experiment.scenario().getClass();
  }

  private static long count(Experiment experiment) {
    return experiment.model().endTime().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "Plain, Plain.count",
    "Marked, Marked.text",
    "InArray, InArray.COUNT",
    "InRecord, InRecord.REGISTRY",
    "InEnum, InEnum.Singleton.count",
    "InBody, InBody.Only.1.counts"
  })
  void everyRunCountsFromOneAlsoAfterARunThatUsedOnlyConstants(String uses, String field) {
    run("Constants", ModelLoaderPoolTest::count);
    assertThat(run(uses, ModelLoaderPoolTest::count)).isOne();
    assertThat(run(uses, ModelLoaderPoolTest::count)).isOne();
    assertThat(loaders.variableStatic()).contains("Statics." + field);
  }

  @Test
  void aModelWithOnlyConstantsKeepsItsClasses() {
    Class<?> first = run("Constants", ModelLoaderPoolTest::classOf);
    assertThat(loaders.variableStatic()).isEmpty();
    assertThat(first).isSameAs(run("Constants", ModelLoaderPoolTest::classOf));
  }

  @Test
  void runsThatOverlapShareNothing() {
    run("Constants", ModelLoaderPoolTest::count);
    long inner = run("Plain", outer -> run("Plain", ModelLoaderPoolTest::count));
    assertThat(inner).isOne();
  }

  @Test
  void aRunThatFailsLeavesNothingBehind() {
    assertThatThrownBy(() -> run("Plain", built -> built.simulation().threads(0)))
        .isInstanceOf(InputException.class);
    assertThat(run("Plain", ModelLoaderPoolTest::count)).isOne();
    assertThat(Thread.currentThread().getContextClassLoader()).isNotInstanceOf(ModelLoader.class);
  }

  @Test
  void aNativeLibraryThatCannotBeLoadedAgainIsRefusedWithTheRemedy() {
    assertThatThrownBy(() -> run("Native", ModelLoaderPoolTest::count))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("libm.so", "simkit run");
  }
}
