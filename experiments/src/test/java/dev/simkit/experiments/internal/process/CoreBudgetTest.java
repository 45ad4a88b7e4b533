package dev.simkit.experiments.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoreBudgetTest {
  private static final int CORES_OF_HOST = 16;

  /** Takes variables as {@code NAME=VALUE}, with spaces between. */
  private static CoreBudget budget(int bound, String variables) {
    Map<String, String> environment =
        Stream.of(variables.split(" "))
            .filter(variable -> !variable.isEmpty())
            .map(variable -> variable.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    return new CoreBudget(bound, environment, () -> CORES_OF_HOST);
  }

  @ParameterizedTest
  @CsvSource({
    "16, '', 16, 1, 1",
    "16, SLURM_CPUS_PER_TASK=8, 8, 8, 2",
    "2, SLURM_CPUS_PER_TASK=8, 2, 2, 1",
    "16, SLURM_CPUS_PER_TASK=, 16, 1, 1",
    "16, SLURM_CPUS_PER_TASK=-3, 16, 1, 1",
    "16, SLURM_CPUS_PER_TASK=many, 16, 1, 1",
    "4096, '', 1024, 1, 1"
  })
  void theDefaultThreadsKeepToTheBindingAndToSlurm(
      int bound, String variables, int alone, int asOneRank, int asOneOfThree) {
    CoreBudget budget = budget(bound, variables);
    assertThat(budget.threadsAlone()).isEqualTo(alone);
    assertThat(budget.threadsEach(1)).isEqualTo(asOneRank);
    assertThat(budget.threadsEach(3)).isEqualTo(asOneOfThree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | OMPI_COMM_WORLD_RANK=0 | the 1 core that this process is bound to | --bind-to none",
        "1 | OMPI_COMM_WORLD_RANK=0 SLURM_CPUS_PER_TASK=8 | the 1 core that this | --bind-to none",
        "4 | OMPI_COMM_WORLD_RANK=0 SLURM_CPUS_PER_TASK=4 | the 4 cores that SLURM | ask Slurm",
        "16 | SLURM_CPUS_PER_TASK=2 | the 2 cores that SLURM_CPUS_PER_TASK allows | ask Slurm",
        "1 | SLURM_JOB_ID=7 | the 1 core that this process is bound to | both sbatch and srun",
        "2 | '' | the 2 cores that this process is bound to | more of the host's 16"
      })
  void tooManyThreadsGetTheRemedyForWhatLimitsTheCores(
      int bound, String variables, String limit, String remedy) {
    assertThat(budget(bound, variables).warning(8, true).orElseThrow())
        .startsWith("8 threads share " + limit)
        .contains(remedy);
  }

  @Test
  void threadsThatFitGetNoWarningAndNorDoThoseThatHaveTheWholeHost() {
    assertThat(budget(2, "OMPI_COMM_WORLD_RANK=0 SLURM_CPUS_PER_TASK=8").warning(2, true))
        .isEmpty();
    assertThat(budget(8, "SLURM_CPUS_PER_TASK=8").warning(8, false)).isEmpty();
    assertThat(budget(8, "SLURM_CPUS_PER_TASK=").warning(8, false)).isEmpty();
    assertThat(budget(CORES_OF_HOST, "").warning(64, true)).isEmpty();
  }

  @Test
  void aDefaultThatCannotUseWhatSlurmGaveIsExplained() {
    CoreBudget budget = budget(1, "OMPI_COMM_WORLD_RANK=0 SLURM_CPUS_PER_TASK=8");
    assertThat(budget.warning(1, false).orElseThrow())
        .startsWith("SLURM_CPUS_PER_TASK is 8, but the run uses only the 1 core that this process")
        .contains("--bind-to none");
  }

  @Test
  void aVariableThatIsNoNumberIsNamed() {
    assertThat(budget(4, "SLURM_CPUS_PER_TASK=2(x3)").warning(4, false))
        .hasValue("SLURM_CPUS_PER_TASK is ignored, as '2(x3)' is not a positive whole number");
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0-63, 64", "'0-3,8,10-11', 7"})
  void linuxsListsOfCoresAreCounted(String list, int cores) {
    assertThat(CoreBudget.countOf(list + "\n")).isEqualTo(cores);
  }
}
