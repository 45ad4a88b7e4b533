package dev.simkit.experiments.internal.analysis;

import dev.simkit.api.InputException;
import dev.simkit.kernels.internal.io.AtomicFile;
import dev.simkit.kernels.internal.partition.MetisGraph;
import dev.simkit.kernels.internal.partition.ModelProfile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The channel graph as a file. It replaces an earlier graph, but no other file. */
public final class GraphFile {
  private GraphFile() {}

  public static void write(ModelProfile profile, Path path) {
    try (AtomicFile file = AtomicFile.replacing(path, MetisGraph.MARK, "a channel graph")) {
      Writer out = new OutputStreamWriter(file.stream(), StandardCharsets.UTF_8);
      MetisGraph.write(profile, out);
      out.flush();
      file.commit();
    } catch (IOException e) {
      throw new InputException(AtomicFile.cannotWrite(path, e), e);
    }
  }
}
