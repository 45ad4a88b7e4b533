package dev.simkit.experiments.internal.analysis;

import dev.simkit.api.InputException;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.kernels.internal.io.AtomicFile;
import dev.simkit.kernels.internal.io.WriterLock;
import dev.simkit.kernels.internal.partition.MetisGraph;
import dev.simkit.kernels.internal.partition.ModelProfile;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The channel graph as a file. It replaces no other file, and another graph only if told to. */
public final class GraphFile {
  private GraphFile() {}

  public static void write(ModelProfile profile, Path path, boolean overwrite) {
    WriterLock lock = WriterLock.on(path);
    try (lock;
        AtomicFile file = AtomicFile.replacing(path, MetisGraph.MARK, "a channel graph")) {
      StringWriter graph = new StringWriter();
      MetisGraph.write(profile, graph);
      if (!overwrite
          && AtomicFile.hasContent(path)
          && !AtomicFile.startsWith(path, graph.toString())) {
        throw OutputFolder.holds(path, "another graph");
      }
      file.stream().write(graph.toString().getBytes(StandardCharsets.UTF_8));
      file.commit();
    } catch (IOException e) {
      throw new InputException(AtomicFile.cannotWrite(path, e), e);
    }
  }
}
