package dev.simkit.networks.internal.graph;

/** What a graph is read as, and the limits of that. */
enum GraphKind {
  MAP("map-columns", 64 << 20, 100_000, 500_000),
  CONTACTS("graph-columns", 32 << 20, 10_000_000, 10_000_000);

  /** The setting that says which two columns of an edge list hold the ends. */
  final String columnsKey;

  final int maxBytes;
  final int maxNodes;
  final int maxEdges;

  GraphKind(String columnsKey, int maxBytes, int maxNodes, int maxEdges) {
    this.columnsKey = columnsKey;
    this.maxBytes = maxBytes;
    this.maxNodes = maxNodes;
    this.maxEdges = maxEdges;
  }

  /** Returns the option that names these columns, for a message. */
  String option(String columns) {
    return "--set " + columnsKey + "=" + columns;
  }
}
