package dev.simkit.federation.internal.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.federation.internal.net.BufferFolder.Need;
import dev.simkit.federation.internal.net.BufferFolder.Space;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class BufferFolderTest {
  /** Each of n processes needs 7 + 3n MB, which makes 76 MB for four. */
  private static final Need FOUR = new Need(4, 4, 0);

  private static final Need ONE_OF_FOUR = new Need(4, 4, 3);

  @TempDir private Path memory;
  @TempDir private Path disk;

  private BufferFolder choose(Need need, Space inMemory, Space onDisk) {
    return BufferFolder.firstWithRoom(
        List.of(memory, disk), need, Map.of(memory, inMemory, disk, onDisk)::get);
  }

  @Test
  void theNeedIsTheSizeOfTheFilesThatAeronMakes() throws IOException {
    InetSocketAddress any = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    try (AeronEndpoint endpoint = new AeronEndpoint(any, memory)) {
      // A stream to itself has both the buffers that a peer costs.
      endpoint.publicationTo(endpoint.address());
      while (sizesOfFiles().length < 4) { // and two are the driver's own
        endpoint.work((bytes, offset, length, header) -> {});
      }
      long megabytes = new Need(2, 1, 0).megabytes();
      assertThat(LongStream.of(sizesOfFiles()).sum())
          .isBetween((megabytes - 1) << 20, megabytes << 20);
    }
  }

  private long[] sizesOfFiles() throws IOException {
    try (Stream<Path> all = Files.walk(memory)) {
      return all.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).toArray();
    }
  }

  @Test
  void theFirstFolderIsTakenIfItHasJustEnoughRoom() {
    assertThat(choose(FOUR, new Space(76, 76), new Space(900, 900)))
        .isEqualTo(new BufferFolder(memory, List.of()));
  }

  @Test
  void theNextFolderIsTakenWithAWarningIfTheFirstIsTooSmall() {
    BufferFolder chosen = choose(FOUR, new Space(75, 900), new Space(900, 900));
    assertThat(chosen.path()).isEqualTo(disk);
    assertThat(chosen.warnings())
        .singleElement()
        .asString()
        .startsWith("the buffers of 4 processes on this host need 76 MB, more than '" + memory)
        .contains("so they are in '" + disk, "kernel.buffer-folder");
  }

  @Test
  void withNoRoomAnywhereEachFolderIsNamed() {
    Path missing = disk.resolve("missing");
    assertThatThrownBy(
            () ->
                BufferFolder.firstWithRoom(
                    List.of(memory, missing), new Need(4, 1, 0), folder -> new Space(18, 64)))
        .isInstanceOf(InputException.class)
        .hasMessage(
            "the buffers of the process on this host need 19 MB, but '%s' has 18 MB free and '%s' cannot be written to; %s",
            memory, missing, "name a folder with more room, as --set kernel.buffer-folder=DIR");
    assertThatThrownBy(() -> BufferFolder.firstWithRoom(List.of(), FOUR, Space::of))
        .hasMessageContaining("but it has no temporary folder");
  }

  @Test
  void aLateRankIsNotRefusedTheRoomThatItsPeersHaveTaken() {
    assertThat(choose(ONE_OF_FOUR, new Space(19, 76), new Space(0, 0)).path()).isEqualTo(memory);
  }

  @Test
  void aRankPrefersAFolderThatIsSureToHoldAllOnItsHost() {
    assertThat(choose(ONE_OF_FOUR, new Space(19, 900), new Space(76, 76)).path()).isEqualTo(disk);
  }

  @Test
  void aRankIsRefusedAFolderThatCouldNeverHoldAllOnItsHost() {
    assertThatThrownBy(() -> choose(ONE_OF_FOUR, new Space(64, 64), new Space(18, 900)))
        .hasMessageContainingAll("need 76 MB", "has 64 MB free", "has 18 MB free");
  }

  @Test
  void aFolderThatTheUserNamesIsTaken() {
    assertThat(BufferFolder.choose(disk, new Need(1, 1, 0)))
        .isEqualTo(new BufferFolder(disk, List.of()));
  }
}
