package dev.simkit.benchmarks.internal.epidemic;

import static dev.simkit.benchmarks.internal.input.InputFile.quote;

import dev.simkit.benchmarks.internal.input.InputFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a contact graph with one edge on each line: two people, by number or by name. People get
 * their ids in order of number or name, so the order of the lines makes no difference.
 */
final class EdgeList {
  /** The rows that are searched for a header, and that show whether people are numbered. */
  private static final int FIRST_ROWS = 20;

  private static final Pattern FROM = heading("source|src|from");
  private static final Pattern TO = heading("target|dst|destination|to");

  private final InputFile file;
  private final Map<String, Integer> firstSeen = new HashMap<>();
  private final Map<String, String> byLowerCase = new HashMap<>();
  private final IntStream.Builder ends = IntStream.builder();
  private int headerLine;
  private int fromColumn;
  private int toColumn = 1;
  private boolean columnsAreNamed;
  private boolean numbered;
  private boolean warnedOfColumns;
  private boolean warnedOfName;

  private EdgeList(InputFile file) {
    this.file = file;
  }

  static ContactGraph read(InputFile file) {
    return new EdgeList(file).graph();
  }

  private ContactGraph graph() {
    List<EdgeRow> first = rows().limit(FIRST_ROWS).toList();
    findHeader(first);
    body(rows()).forEach(this::add);
    int[] ids = idsInOrderOfName();
    int[] edges = ends.build().map(seen -> ids[seen]).toArray();
    ContactGraph graph = new ContactGraph(ids.length, edges);
    if (graph.edges() == 0) {
      throw file.error("no edge joins two people; write one pair on each line, as in '1 2'");
    }
    boolean standsApart =
        graph.neighbours(edges[0]).length == 1 && graph.neighbours(edges[1]).length == 1;
    if (headerLine == 0 && !numbered && standsApart && graph.edges() > 1) {
      file.warn(first.get(0).line(), "this is read as an edge; if it is a header, start it with #");
    }
    return graph;
  }

  private Stream<EdgeRow> rows() {
    return file.lines().map(EdgeRow::of).filter(row -> !row.fields().isEmpty());
  }

  private Stream<EdgeRow> body(Stream<EdgeRow> rows) {
    boolean wide = Math.max(fromColumn, toColumn) > 1;
    return rows.filter(row -> row.line() > headerLine).map(row -> wide ? row.inTable() : row);
  }

  /** A header has the usual names for the two ends, or is text above rows of numbers. */
  private void findHeader(List<EdgeRow> rows) {
    for (EdgeRow row : rows) {
      int from = column(row.inTable(), FROM);
      int to = column(row.inTable(), TO);
      if (from >= 0 && to >= 0) {
        headerLine = row.line();
        fromColumn = from;
        toColumn = to;
        columnsAreNamed = true;
        break;
      }
    }
    List<EdgeRow> body = body(rows.stream()).toList();
    long numeric =
        body.stream().filter(r -> r.hasNumber(fromColumn) && r.hasNumber(toColumn)).count();
    numbered = 2 * numeric >= body.size();
    if (numbered && !columnsAreNamed) {
      body.stream()
          .takeWhile(row -> !row.hasNumber(0) && !row.hasNumber(1))
          .forEach(row -> headerLine = row.line());
    }
  }

  private void add(EdgeRow row) {
    if (row.field(fromColumn).isEmpty() || row.field(toColumn).isEmpty()) {
      throw file.error(
          row.line(), "an edge needs two people, but got " + quote(String.join(",", row.fields())));
    }
    if (row.fields().size() > 2 && !columnsAreNamed && !warnedOfColumns) {
      warnedOfColumns = true;
      file.warn(
          row.line(),
          "only the first two columns are read; to pick others, head them 'source' and 'target'");
    }
    addEnd(row, fromColumn);
    addEnd(row, toColumn);
  }

  private void addEnd(EdgeRow row, int column) {
    String name = row.field(column);
    if (numbered && !warnedOfName && !row.hasNumber(column)) {
      warnedOfName = true;
      file.warn(row.line(), quote(name) + " is read as a person, though others have numbers");
    }
    if (!numbered && !warnedOfName && !firstSeen.containsKey(name)) {
      String other = byLowerCase.put(name.toLowerCase(Locale.ROOT), name);
      if (other != null) {
        warnedOfName = true;
        file.warn(row.line(), quote(name) + " and " + quote(other) + " are read as two people");
      }
    }
    ends.add(firstSeen.computeIfAbsent(name, newcomer -> firstSeen.size()));
  }

  /** Shorter names come first, which puts numbers in their order. */
  private int[] idsInOrderOfName() {
    List<Map.Entry<String, Integer>> people = new ArrayList<>(firstSeen.entrySet());
    people.sort(
        Map.Entry.comparingByKey(
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())));
    int[] ids = new int[people.size()];
    for (int id = 0; id < ids.length; id++) {
      ids[people.get(id).getValue()] = id;
    }
    return ids;
  }

  private static int column(EdgeRow row, Pattern heading) {
    return IntStream.range(0, row.fields().size())
        .filter(column -> heading.matcher(row.field(column)).matches())
        .findFirst()
        .orElse(-1);
  }

  private static Pattern heading(String words) {
    return Pattern.compile(
        "(?:" + words + ")(?:[ _-]?node)?(?:[ _-]?id)?", Pattern.CASE_INSENSITIVE);
  }
}
