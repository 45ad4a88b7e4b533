package dev.simkit.federation.internal.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.federation.internal.wire.Failure;
import dev.simkit.kernels.internal.io.BinaryWriter;
import io.aeron.ExclusivePublication;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A mesh as rank 0, and a rank 1 that the test drives directly. */
@Timeout(60)
class MeshTest {
  private static final long TOKEN = 42;
  private static final Duration SHORT = Duration.ofMillis(300);
  private static final Duration LONG = Duration.ofSeconds(30);

  @TempDir private Path folder;
  private AeronEndpoint ours;
  private AeronEndpoint theirs;
  private Mesh mesh;

  @BeforeEach
  void listen() {
    InetSocketAddress any = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    ours = new AeronEndpoint(any, folder);
    theirs = new AeronEndpoint(any, folder);
  }

  @AfterEach
  void leaveNoFile() {
    mesh.leave(null);
    ours.close();
    theirs.close();
    assertThat(folder).isEmptyDirectory();
  }

  private Membership membership(int rank, long token, Duration joinTimeout) {
    return new Membership(
        rank, List.of(ours.address(), theirs.address()), token, joinTimeout, SHORT);
  }

  private PeerLink peer(long token) {
    return new PeerLink(0, theirs.publicationTo(ours.address()), membership(1, token, LONG));
  }

  private void until(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      theirs.runConductor();
      theirs.work((bytes, offset, length, header) -> {});
      ours.runConductor();
      mesh.work();
    }
  }

  private void sendControl(PeerLink link, String text) {
    BinaryWriter frame = new BinaryWriter().putText(text);
    until(() -> link.offer(FragmentHeader.Kind.END_OF_CONTROL, frame.array(), 0, frame.length()));
  }

  @Test
  void aPeerOfAnotherRunIsRejectedAndCountsAsMissing() {
    mesh = new Mesh(ours, membership(0, TOKEN, SHORT), Optional::empty);
    sendControl(peer(TOKEN + 1), "from another run");
    until(() -> mesh.rejected() == 1);
    assertThatThrownBy(mesh::join)
        .hasMessageStartingWith("rank 1: it did not join at 127.0.0.1:")
        .hasMessageEndingWith("within 0.3 s; frames from another run or version were rejected");
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void junkAndASecondSenderForARankAreRejectedAndSilenceEndsTheRun() {
    mesh = new Mesh(ours, membership(0, TOKEN, LONG), Optional::empty);
    ExclusivePublication junk = theirs.publicationTo(ours.address());
    for (int length : new int[] {3, 100}) {
      until(() -> junk.offer(new UnsafeBuffer(new byte[length])) > 0);
    }
    PeerLink real = peer(TOKEN);
    sendControl(real, "first");
    sendControl(peer(TOKEN), "from a second start");
    until(() -> mesh.rejected() == 3);
    mesh.join();

    assertThat(folder.toFile().list()).as("only their buffers still have files").hasSize(1);
    assertThat(mesh.awaitControl(1).getText()).isEqualTo("first");
    assertThatThrownBy(() -> mesh.awaitControl(1))
        .isInstanceOf(Failure.class)
        .hasMessageMatching("rank 1: nothing has come from \\S+ for 0.3 s, .* cut off");
  }
}
