package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Report;
import dev.simkit.experiments.internal.process.Federates;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Workload;
import dev.simkit.federation.internal.LocalProcesses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledIfSystemProperty(
    named = "simkit.federation",
    matches = "all",
    disabledReason = "needs mpiexec, nft and root: run .ci/run")
@Timeout(300)
class FederationSystemTest {
  private static final String PHOLD = "run phold-small --end 100ms --json";

  @TempDir private Path folder;

  private static void mustBeTheSequentialPhold(CommandResult outcome) throws IOException {
    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(outcome.json().get("fingerprint"))
        .isEqualTo(CommandResult.of(PHOLD).json().get("fingerprint"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void scenariosGiveTheSequentialFingerprintUnderEachProtocol(int count) {
    List<Workload> workloads =
        List.of(
            Workload.of("subnets").until("500ms"),
            Workload.of("ntn-1").until("40ms"),
            Workload.of("phold-small").until("20ms"));
    try (LocalProcesses processes = Federates.start(count, List.of())) {
      for (Workload workload : workloads) {
        Experiment experiment = workload.prepare();
        String fingerprint = experiment.simulation().run().fingerprint();
        for (String protocol : List.of("null", "conditional", "accelerated")) {
          KernelChoice choice = KernelChoice.parse("wai:protocol=" + protocol);
          Report report = Federates.run(processes, experiment, experiment.simulation(choice, 1));
          assertThat(report.fingerprint()).as("%s, %s", workload, protocol).isEqualTo(fingerprint);
          assertThat((Long) report.kernelStats().get("remoteEvents")).isPositive();
        }
      }
    }
  }

  @Test
  void mpiexecStartsAFederation() throws Exception {
    try (Jvms jvms = new Jvms(folder)) {
      jvms.writeLoopbackFile(3);
      String mpiexec = "mpiexec -launcher fork -hosts 127.0.0.1 -localhost 127.0.0.1 -n 3";
      CommandResult outcome = jvms.outcome(jvms.start(mpiexec, PHOLD + " --federation ranks.txt"));
      mustBeTheSequentialPhold(outcome);
      assertThat(outcome.out()).containsOnlyOnce("fingerprint");
    }
  }

  @Test
  void aKilledPeerThatNobodyWatchesIsNoticedByItsSilence() throws Exception {
    try (Jvms jvms = new Jvms(folder)) {
      jvms.writeLoopbackFile(3);
      String line = "run clock --end 100d --trace trace --set kernel.timeout=2s";
      Process[] ranks = new Process[3];
      for (int rank = 0; rank < 3; rank++) {
        ranks[rank] = jvms.start("", line + " --federation ranks.txt --rank " + rank);
      }
      jvms.awaitTrace(ranks[0]);
      ranks[1].destroyForcibly();
      mustFail(jvms.outcome(ranks[0]), "rank 1: nothing has come");
      mustFail(jvms.outcome(ranks[2]), "rank 1: nothing has come");
      assertThat(ranks).allMatch(rank -> Jvms.leftBy(rank.pid()).isEmpty());
    }
  }

  @Test
  void aSignalToEveryProcessGivesAnIncompleteReportAndAWholeTrace() throws Exception {
    try (Jvms jvms = new Jvms(folder)) {
      Process parent = jvms.start("", "run clock --end 100d --json --trace trace --processes 3");
      jvms.awaitTrace(parent);
      List<ProcessHandle> children = parent.children().toList();

      children.forEach(ProcessHandle::destroy);
      parent.toHandle().destroy();

      CommandResult outcome = jvms.outcome(parent);
      assertThat(outcome.code()).isNotZero();
      assertThat(outcome.json().get("complete").asBoolean()).isFalse();
      assertThat(folder.resolve("trace")).content().matches("(?s).*\\ttick \\d+\n");
      assertThat(children).hasSize(2).noneMatch(ProcessHandle::isAlive);
      assertThat(Jvms.leftBy(parent.pid())).isEmpty();
    }
  }

  @Test
  void inSmallHeapsARunawayIsStoppedBeforeMemoryRunsOut() throws Exception {
    try (Jvms jvms = new Jvms(folder)) {
      String line = "run " + Rabbits.class.getName() + " --processes 2";

      CommandResult outcome = jvms.outcome(jvms.start("env JDK_JAVA_OPTIONS=-Xmx64m", line));

      assertThat(outcome.code()).isEqualTo(1);
      assertThat(outcome.err()).contains("event limit", "rabbit[");
    }
  }

  @Test
  void aProcessWithOtherCodeIsRefused() throws Exception {
    try (Jvms jvms = new Jvms(folder)) {
      jvms.writeLoopbackFile(2);
      Files.writeString(Files.createDirectory(folder.resolve("more")).resolve("A.class"), "other");
      String line = "run clock --federation ranks.txt --rank ";

      List<Process> ranks =
          List.of(jvms.start("", line + 0), jvms.start("", line + "1 --classpath more"));

      for (Process rank : ranks) {
        assertThat(jvms.outcome(rank).code()).isEqualTo(2);
        assertThat(jvms.outcome(rank).err()).contains("rank 1: its class path's checksum is");
      }
    }
  }

  @Test
  void twoHostsThatLoseOnePacketInAHundredGiveTheSequentialFingerprint() throws Exception {
    try (Namespaces hosts = new Namespaces();
        Jvms jvms = new Jvms(folder)) {
      hosts.create();
      hosts.dropPercent(1);
      List<Process> ranks = startOn(hosts, jvms, PHOLD);
      mustBeTheSequentialPhold(jvms.outcome(ranks.get(0)));
      assertThat(jvms.outcome(ranks.get(1))).isEqualTo(new CommandResult(0, "", ""));
      assertThat(List.of(hosts.dropped(0), hosts.dropped(1))).allMatch(packets -> packets > 10);
    }
  }

  @Test
  void twoHostsThatAreCutOffEachNameTheOther() throws Exception {
    try (Namespaces hosts = new Namespaces();
        Jvms jvms = new Jvms(folder)) {
      hosts.create();
      List<Process> ranks =
          startOn(hosts, jvms, "run clock --end 100d --trace trace --set kernel.timeout=2s");
      jvms.awaitTrace(ranks.get(0));
      hosts.dropPercent(100);
      mustFail(jvms.outcome(ranks.get(0)), "rank 1: nothing has come");
      mustFail(jvms.outcome(ranks.get(1)), "rank 0: nothing has come");
    }
  }

  private List<Process> startOn(Namespaces hosts, Jvms jvms, String line) throws IOException {
    Files.write(
        folder.resolve("ranks.txt"),
        List.of(
            "simkit-federation 1",
            Namespaces.address(0) + ":7001",
            Namespaces.address(1) + ":7001"));
    return List.of(
        jvms.start(hosts.enter(0), line + " --federation ranks.txt --rank 0"),
        jvms.start(hosts.enter(1), line + " --federation ranks.txt --rank 1"));
  }

  private void mustFail(CommandResult outcome, String words) {
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains(words).hasLineCount(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(folder.resolve("trace")).doesNotExist();
  }
}
