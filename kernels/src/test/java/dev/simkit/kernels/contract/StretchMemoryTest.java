package dev.simkit.kernels.contract;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A kernel that changes its threads or its partition must not need a second heap for that. */
class StretchMemoryTest {
  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void betweenTwoStretchesEachEventIsHeldOnce(@TempDir Path folder)
      throws IOException, InterruptedException {
    SmallHeap.PAUSED.mustPass(
        Stream.of("warp", "wai", "tas").map(kernel -> new Setup(kernel, 2, "")).toList(),
        folder.resolve("log"));
  }
}
