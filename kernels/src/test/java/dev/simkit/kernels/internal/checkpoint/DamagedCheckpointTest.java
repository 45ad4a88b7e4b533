package dev.simkit.kernels.internal.checkpoint;

import static dev.simkit.kernels.internal.checkpoint.SampleModels.shops;
import static dev.simkit.kernels.internal.checkpoint.SampleModels.single;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.state.LongMap;
import dev.simkit.kernels.internal.checkpoint.SampleModels.Job;
import dev.simkit.kernels.internal.checkpoint.SampleModels.Shop;
import dev.simkit.kernels.internal.checkpoint.SampleModels.Ticket;
import dev.simkit.kernels.internal.checkpoint.SampleModels.Ticking;
import dev.simkit.kernels.internal.io.BinaryReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class DamagedCheckpointTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("run.ckpt");
  }

  @Test
  void itReplacesNoOtherFile() throws IOException {
    Files.writeString(file(), "my notes");
    assertThatThrownBy(shops().checkpoint(file())::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is not a checkpoint");
    assertThat(file()).hasContent("my notes");
  }

  @Test
  void everyTruncationAndEveryChangedByteIsRefusedInOneLine() throws IOException {
    single(() -> new Ticking()).start().advanceTo(5).save(file());
    byte[] whole = Files.readAllBytes(file());
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 0x10;
      for (byte[] damaged : List.of(Arrays.copyOf(whole, at), changed)) {
        Files.write(file(), damaged);
        assertThatThrownBy(() -> CheckpointHeader.of(file()))
            .isInstanceOf(InputException.class)
            .hasMessageMatching(
                "cannot resume from '.*': .*(empty|cut short|damaged|not a SimKit checkpoint)[^\n]*");
      }
    }
  }

  @Test
  void aLaterFormatIsNamed() throws IOException {
    Files.writeString(file(), "simkit-checkpoint 2\nwhatever follows");
    assertThatThrownBy(() -> CheckpointHeader.of(file()))
        .hasMessageContaining("format version 2, but this SimKit reads version 1");
  }

  /**
   * The checksum stops damage before the parser, so this damages the blocks and then packs them
   * properly.
   */
  @Test
  @Timeout(120)
  void blocksWithAnyContentsGiveARunOrOneOfOurOwnErrors() {
    shops().until(40).start().advanceTo(30).save(file());
    List<byte[]> blocks = new ArrayList<>();
    try (CheckpointFile.Source source = new CheckpointFile.Source(file())) {
      for (int i = 0; i < 2; i++) {
        BinaryReader block = source.nextBlock();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (!block.isAtEnd()) {
          bytes.write(block.getBytes(1).get());
        }
        blocks.add(bytes.toByteArray());
      }
    }
    SplittableRandom random = new SplittableRandom(14);
    Set<String> outcomes = new HashSet<>();
    for (int i = 0; i < 150 * Integer.getInteger("simkit.fuzz", 1); i++) {
      List<byte[]> damaged = blocks.stream().map(byte[]::clone).toList();
      byte[] target = damaged.get(random.nextInt(5) == 0 ? 0 : 1);
      random
          .ints(random.nextInt(1, 4), 0, target.length)
          .forEach(
              at -> target[at] = (byte) (at % 2 == 0 ? random.nextInt() : random.nextInt(-1, 8)));
      CheckpointFile.write(
          file(),
          sink ->
              damaged.forEach(
                  bytes -> {
                    BinaryWriter block = new BinaryWriter();
                    block.reserve(bytes.length).put(bytes);
                    sink.accept(block);
                  }));
      try {
        shops().until(40).resume(file()).start();
        outcomes.add("resumed");
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith("cannot resume").doesNotContain("\n");
        outcomes.add("refused");
      }
    }
    assertThat(outcomes).containsExactlyInAnyOrder("resumed", "refused");
  }

  @Test
  void onlyTheModelsOwnClassesAreMadeWithoutAConstructor() {
    assertThat(List.<Class<?>>of(Job.class, LongMap.class))
        .map(ClassDescription::ofClass)
        .allMatch(SectionReader::canMake);
    assertThat(
            List.<Class<?>>of(
                ArrayList.class,
                ProcessBuilder.class,
                Shop.class,
                Model.class,
                Ticket.class,
                Executor.class))
        .map(ClassDescription::ofClass)
        .noneMatch(SectionReader::canMake);
  }
}
