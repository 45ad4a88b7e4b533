package dev.simkit.kernels.internal.partition;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Channels;
import java.io.IOException;

/** Writes the graph that the automatic partitioner divides, in the format that METIS reads. */
public final class MetisGraph {
  /** How the text begins; to METIS it is a comment. */
  public static final String MARK = "% SimKit channel graph";

  private MetisGraph() {}

  /**
   * Writes a line for each LP, in order of id, with its weight and its weighted edges.
   *
   * @throws InputException if the model declares no channels, as METIS refuses an edgeless graph
   */
  public static void write(ModelProfile profile, Appendable out) throws IOException {
    Channels channels = profile.plan().channels();
    if (channels.count() == 0) {
      throw new InputException("there is no graph to write: the model declares no single channels");
    }
    Graph graph = new PartitionCosts(channels, profile.weights()).graph();
    out.append(MARK + ", version 1: vertex n is the LP with id n - 1\n");
    out.append(graph.size() + " " + graph.arcs() / 2 + " 011\n");
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      StringBuilder line = new StringBuilder().append(graph.weight(vertex));
      for (int arc = graph.first(vertex); arc < graph.first(vertex + 1); arc++) {
        line.append(' ').append(graph.target(arc) + 1).append(' ').append(graph.cost(arc));
      }
      out.append(line.append('\n'));
    }
  }
}
