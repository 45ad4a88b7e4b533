package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, with the variables, bindings and hosts files that clusters give them. */
@EnabledIfSystemProperty(named = "simkit.federation", matches = "all")
@Timeout(300)
class ClusterSetUpTest {
  private static final String PHOLD = "run phold-small --end 20ms --json";
  private static final String LISTED = " --federation ranks.txt";

  /** Both limits are shorter than {@link SlowToBuild#DELAY}. */
  private static final String SLOW =
      "run %s --json --set kernel.join-timeout=10s --set kernel.timeout=5s"
          .formatted(SlowToBuild.class.getName());

  @TempDir private Path folder;
  private Jvms jvms;

  @BeforeEach
  void writeRanks() throws IOException {
    jvms = new Jvms(folder);
    jvms.writeLoopbackFile(2);
  }

  @AfterEach
  void endProcesses() {
    jvms.close();
  }

  private static String withCores(int cores) {
    return "env JAVA_TOOL_OPTIONS=-XX:ActiveProcessorCount=" + cores;
  }

  private static void mustEqual(CommandResult outcome, String sequential) throws IOException {
    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(outcome.json().get("fingerprint"))
        .isEqualTo(CommandResult.of(sequential).json().get("fingerprint"));
  }

  @Test
  void aChildMayBuildItsModelForLongerThanEitherTimeout() throws Exception {
    mustEqual(jvms.outcome(jvms.start("", SLOW + " --processes 2")), "run clock --json");
  }

  @Test
  void soMayARankThatAFileLists() throws Exception {
    Process first = jvms.start("", SLOW + LISTED + " --rank 0");
    Process second = jvms.start("", SLOW + LISTED + " --rank 1");
    mustEqual(jvms.outcome(first), "run clock --json");
    assertThat(jvms.outcome(second).code()).isZero();
  }

  @Test
  void aRankThatCannotBuildItsModelTellsTheOthersWhy() throws Exception {
    Process first = jvms.start("", "run clock" + LISTED + " --rank 0");
    while (first.isAlive() && Jvms.leftBy(first.pid()).isEmpty()) {
      Thread.sleep(10);
    }
    Process second = jvms.start("", "run clock --set fail-at=never" + LISTED + " --rank 1");

    assertThat(jvms.outcome(second).code()).isEqualTo(2);
    assertThat(jvms.outcome(first).code()).isEqualTo(2);
    assertThat(jvms.outcome(first).err()).hasLineCount(1).startsWith("simkit: rank 1: fail-at:");
    assertThat(Jvms.leftBy(first.pid())).isEmpty();
    assertThat(Jvms.leftBy(second.pid())).isEmpty();
  }

  @Test
  void sbatchWithoutSrunIsToldToUseIt() throws Exception {
    String sbatch = "env SLURM_JOB_ID=7 SLURM_NTASKS=2 SLURM_PROCID=0";
    CommandResult outcome = jvms.outcome(jvms.start(sbatch, PHOLD + LISTED));
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains("put 'srun --ntasks=2' before the command");
  }

  @Test
  void underSrunEachRankHasTheThreadsOfItsTask() throws Exception {
    String srun =
        withCores(8)
            + " SLURM_JOB_ID=7 SLURM_STEP_ID=0 SLURM_STEP_NUM_TASKS=2 SLURM_CPUS_PER_TASK=3 SLURM_PROCID=";
    Process first = jvms.start(srun + 0, PHOLD + LISTED);
    jvms.start(srun + 1, PHOLD + LISTED);

    CommandResult outcome = jvms.outcome(first);
    mustEqual(outcome, PHOLD);
    assertThat(outcome.json().at("/kernelStats/workers").asInt()).isEqualTo(6);
    assertThat(outcome.err()).doesNotContain("warning");
  }

  @Test
  void aPlainRunHasTheThreadsOfItsTask() throws Exception {
    String slurm = withCores(8) + " SLURM_CPUS_PER_TASK=3";
    CommandResult outcome = jvms.outcome(jvms.start(slurm, PHOLD + " --kernel wai"));
    assertThat(outcome.json().get("threads").asInt()).isEqualTo(3);
  }

  @Test
  void eachRankThatOpenMpiHasBoundToOneCoreSaysHowToFreeIt() throws Exception {
    String mpiexec = withCores(1) + " OMPI_COMM_WORLD_SIZE=2 OMPI_COMM_WORLD_RANK=";
    String line = PHOLD + LISTED + " --threads 2";
    List<Process> ranks = List.of(jvms.start(mpiexec + 0, line), jvms.start(mpiexec + 1, line));

    mustEqual(jvms.outcome(ranks.get(0)), PHOLD);
    for (int rank = 0; rank < 2; rank++) {
      assertThat(jvms.outcome(ranks.get(rank)).err())
          .contains("warning: rank " + rank + ": 2 threads share the 1 core", "--bind-to none");
    }
  }

  @Test
  void aBoundRunIsWarnedOnlyIfItsKernelHasThreads() throws Exception {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "one core is the whole host");
    String line = PHOLD + " --threads 2 --kernel ";
    assertThat(jvms.outcome(jvms.start(withCores(1), line + "wai")).err())
        .contains("warning: 2 threads share the 1 core", "more of the host's");
    assertThat(jvms.outcome(jvms.start(withCores(1), line + "cel")).err())
        .doesNotContain("warning");
  }

  @Test
  void eachDebianHostNamesTheLineThatItResolvesToLoopback() throws Exception {
    List<String> names = List.of("alpha", "beta");
    Files.write(
        folder.resolve("ranks.txt"), List.of("simkit-federation 1", "alpha:7001", "beta:7001"));
    try (Namespaces hosts = new Namespaces()) {
      hosts.create();
      for (int host = 0; host < 2; host++) {
        String own = names.get(host);
        Files.write(
            folder.resolve("hosts"),
            List.of("127.0.1.1 " + own, Namespaces.address(1 - host) + " " + names.get(1 - host)));
        String launcher = hosts.enter(host) + " env JAVA_TOOL_OPTIONS=-Djdk.net.hosts.file=hosts";

        CommandResult outcome =
            jvms.outcome(jvms.start(launcher, PHOLD + LISTED + " --rank " + host));

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err())
            .contains("line %s: here '%s' resolves to 127.0.1.1".formatted(host + 2, own));
      }
    }
  }

  @Test
  void aHostWithNoRouteToAnotherNamesIt() throws Exception {
    String other = Namespaces.address(1) + ":7001";
    Files.write(
        folder.resolve("ranks.txt"),
        List.of("simkit-federation 1", Namespaces.address(0) + ":7001", other));
    try (Namespaces hosts = new Namespaces()) {
      hosts.create();
      Namespaces.run(hosts.enter(0) + " ip route flush dev wire");

      Process rank = jvms.start(hosts.enter(0), PHOLD + LISTED + " --rank 0");

      assertThat(jvms.outcome(rank).code()).isEqualTo(2);
      assertThat(jvms.outcome(rank).err()).hasLineCount(1).contains("cannot send to " + other);
      assertThat(Jvms.leftBy(rank.pid())).isEmpty();
    }
  }

  @Test
  void ranksOnOneDebianHostMayUseItsName() throws Exception {
    Path ranks = folder.resolve("ranks.txt");
    Files.writeString(ranks, Files.readString(ranks).replace("127.0.0.1", "alpha"));
    Files.writeString(folder.resolve("hosts"), "127.0.1.1 alpha\n");
    String debian = "env JAVA_TOOL_OPTIONS=-Djdk.net.hosts.file=hosts";
    Process first = jvms.start(debian, PHOLD + LISTED + " --rank 0");
    jvms.start(debian, PHOLD + LISTED + " --rank 1");
    mustEqual(jvms.outcome(first), PHOLD);
  }
}
