package dev.simkit.federation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.federation.internal.net.BufferFolder;
import dev.simkit.federation.internal.net.Membership;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FederationFileTest {
  @TempDir private Path folder;

  /** Reads lines that are given with semicolons between. */
  private FederationFile read(String lines) throws IOException {
    return FederationFile.read(Files.writeString(folder.resolve("f"), lines.replace(';', '\n')));
  }

  /** Reads them as the host alpha does, whose own name is on loopback. */
  private FederationFile readOnDebian(String lines) throws IOException {
    Map<String, String> hosts =
        Map.of("alpha", "127.0.1.1", "localhost", "127.0.0.1", "beta", "192.0.2.2");
    return FederationFile.read(
        Files.writeString(folder.resolve("f"), ("simkit-federation 1;" + lines).replace(';', '\n')),
        host -> InetAddress.getByName(hosts.getOrDefault(host, host)));
  }

  private int[] parts(String lines, int... firstParts) throws IOException {
    Model model = new Model();
    for (String name : List.of("a", "a/out/b", "ab", "new york/in", "h[0]", "h[1]")) {
      model.add(name, ScriptedLp::idle);
    }
    return read("simkit-federation 1;" + lines)
        .ownership()
        .parts(RunPlan.of(Simulation.of(model)).model(), firstParts);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void commentsMarksAndWindowsLineEndsAreAccepted(String charset) throws IOException {
    String text = "\uFEFF# ours\r\nsimkit-federation 1\r\n\r\n 7001 # first\r\n127.0.0.2:7001\r\n";
    Path file = Files.write(folder.resolve("f"), text.getBytes(charset));
    assertThat(FederationFile.read(file).addresses())
        .map(Membership::text)
        .containsExactly("127.0.0.1:7001", "127.0.0.2:7001");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7001;7002 | line 1: expected 'simkit-federation 1'",
        "simkit-federation 2;7001 | line 1: it has format version 2, but this SimKit reads version 1",
        "simkit-federation 1 | lists no process",
        "simkit-federation 1;localhost | line 2: expected HOST:PORT",
        "simkit-federation 1;70000 | line 2: expected HOST:PORT",
        "simkit-federation 1;0.0.0.0:7001 | line 2: expected the address of one host",
        "simkit-federation 1;7001;127.0.0.1:7001 | line 3: rank 0 has that address already"
      })
  void aBadFileIsRefusedWithItsLine(String lines, String words) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "alpha:7001;beta:7001 | line 2: here 'alpha' resolves to 127.0.1.1, a loopback address",
        "beta:7001;beta:7002;alpha:7001 | line 4: here 'alpha' resolves to 127.0.1.1",
        "alpha:7001;alpha:7002;beta:7001 | write that host's address on the network instead",
        "7001;beta:7001 | line 3: either all addresses are on loopback, or none is",
        "beta:7001;localhost:7001 | line 3: either all addresses are on loopback, or none is"
      })
  void aHostThatTheOthersCannotReachIsRefusedWithTheCause(String lines, String words) {
    assertThatThrownBy(() -> readOnDebian(lines))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aHostNeedsRoomForTheRanksThatItHas() throws IOException {
    FederationFile twoHosts = readOnDebian("beta:7001;192.0.2.3:7001;beta:7002");
    assertThat(twoHosts.needOnHostOf(0)).isEqualTo(new BufferFolder.Need(3, 2, 1));
    assertThat(twoHosts.needOnHostOf(1)).isEqualTo(new BufferFolder.Need(3, 1, 0));
    assertThat(readOnDebian("alpha:7001;7002").needOnHostOf(1))
        .isEqualTo(new BufferFolder.Need(2, 2, 1));
  }

  @Test
  void aStrayByteInANameIsRefusedButOneInACommentIsNot() throws IOException {
    String text = "\u00ef\u00bb\u00bfsimkit-federation 1 # caf\u00e9\n7001 montr\u00e9al\n";
    Path file = Files.write(folder.resolve("f"), text.getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(() -> FederationFile.read(file))
        .hasMessageEndingWith("line 2: it is not valid UTF-8; save the file as UTF-8");
  }

  @Test
  void aCommentMayMixUtf8WithOtherBytes() throws IOException {
    String text = "simkit-federation 1 # \u00c3\u00a9 \u00e9\n7001\n";
    Path file = Files.write(folder.resolve("f"), text.getBytes(StandardCharsets.ISO_8859_1));
    assertThat(FederationFile.read(file).size()).isEqualTo(1);
  }

  @Test
  void namesMatchLpsExactlyAsWrittenWithTheirAccentsAndNoBreakSpaces() throws IOException {
    Model model = new Model();
    for (String name : List.of("caf\u00e9", "cafe\u0301", "a b", "a\u00a0b")) {
      model.add(name, ScriptedLp::idle);
    }
    FederationFile file = read("simkit-federation 1;7001 cafe\u0301 \"a\u00a0b\";7002\u00a0*");
    assertThat(
            file.ownership().parts(RunPlan.of(Simulation.of(model)).model(), new int[] {0, 1, 2}))
        .containsExactly(1, 0, 1, 0);
  }

  @Test
  void aMissingFileIsRefusedByName() {
    Path file = folder.resolve("none");
    assertThatThrownBy(() -> FederationFile.read(file))
        .hasMessage("cannot read the federation file '" + file + "': there is none");
  }

  @Test
  void aNodeTakesItsLpsAndTheFirstClaimWins() throws IOException {
    assertThat(parts("7001 a h[1];7002 \"new york\";7003 *", 0, 1, 2, 3))
        .containsExactly(0, 0, 2, 1, 2, 0);
  }

  @Test
  void aProcessDealsItsLpsToItsThreads() throws IOException {
    assertThat(parts("7001 h*;7002 *", 0, 1, 3)).containsExactly(1, 1, 2, 2, 0, 0);
  }

  @Test
  void anLpWithoutOwnerAndANameWithoutLpAreRefused() {
    assertThatThrownBy(() -> parts("7001 a;7002 h*", 0, 1, 2))
        .hasMessageContaining("gives 'ab' to no process");
    assertThatThrownBy(() -> parts("7001 paris;7002 *", 0, 1, 2))
        .hasMessageContaining("line 2: 'paris' fits no LP");
  }

  @Test
  void aPortThatIsTakenIsNamed() throws IOException {
    try (DatagramSocket taken = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      FederationFile file = read("simkit-federation 1;" + taken.getLocalPort());
      assertThatThrownBy(() -> file.join(new Rank(0, ""), FederationOptions.parse(Map.of())))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("cannot listen on 127.0.0.1:" + taken.getLocalPort());
    }
  }

  @Test
  void theRankComesFromTheOptionThenFromMpiThenFromSlurm() {
    Map<String, String> both = Map.of("PMI_RANK", "2", "PMI_SIZE", "4", "SLURM_PROCID", "1");
    assertThat(Rank.find(3, both, 4).number()).isEqualTo(3);
    assertThat(Rank.find(null, both, 4).number()).isEqualTo(2);
    assertThat(Rank.find(null, Map.of("OMPI_COMM_WORLD_RANK", "3"), 4).number()).isEqualTo(3);
    assertThat(Rank.find(null, Map.of("SLURM_PROCID", "1", "SLURM_JOB_ID", "77"), 4))
        .isEqualTo(new Rank(1, "77"));
  }

  @Test
  void aSlurmScriptOrShellThatSrunDidNotStartIsToldToUseIt() {
    Map<String, String> script = Map.of("SLURM_JOB_ID", "7", "SLURM_PROCID", "0");
    Map<String, String> shell = with(script, "SLURM_STEP_ID", "4294967290");
    for (Map<String, String> alone : List.of(script, with(shell, "SLURM_STEP_NUM_TASKS", "1"))) {
      assertThatThrownBy(() -> Rank.find(null, alone, 4))
          .isInstanceOf(InputException.class)
          .hasMessage(
              "Slurm has started only this process, but the federation file lists 4; put 'srun --ntasks=4' before the command, or give --rank");
    }
    assertThat(Rank.find(null, script, 1).number()).isZero();
    assertThat(Rank.find(2, script, 4).number()).isEqualTo(2);
    assertThat(Rank.find(null, with(script, "PMI_RANK", "3"), 4).number()).isEqualTo(3);
    assertThat(Rank.find(null, with(script, "SLURM_STEP_ID", "0"), 4).number()).isZero();
    assertThat(Rank.find(null, with(script, "SLURM_STEP_NUM_TASKS", "4"), 4).number()).isZero();
  }

  private static Map<String, String> with(Map<String, String> others, String name, String value) {
    Map<String, String> all = new HashMap<>(others);
    all.put(name, value);
    return all;
  }

  @Test
  void aMissingOrUnfittingRankIsRefused() {
    assertThatThrownBy(() -> Rank.find(null, Map.of(), 2)).hasMessageContaining("give --rank");
    assertThatThrownBy(() -> Rank.find(2, Map.of(), 2)).hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> Rank.find(null, Map.of("PMI_RANK", "0", "PMI_SIZE", "3"), 2))
        .hasMessage("PMI_SIZE is 3, but the federation file lists 2 processes");
  }
}
