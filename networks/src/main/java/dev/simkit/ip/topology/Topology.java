package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import dev.simkit.api.ReadOnly;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Named nodes and the links between them, each numbered from 0 in the order it was added. Parallel
 * links, self-loops, links without delay and disconnected parts are all allowed.
 */
@ReadOnly
public final class Topology {
  private final List<String> names;
  private final Map<String, Integer> numbers;
  private final List<Link> links;
  private final Map<Integer, Location> locations;

  private Topology(Builder builder) {
    names = List.copyOf(builder.names);
    numbers = new HashMap<>(builder.numbers);
    links = List.copyOf(builder.links);
    locations = new HashMap<>(builder.locations);
  }

  /** Starts an empty topology. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return names.size();
  }

  /** Returns a node's name. */
  public String name(int node) {
    return names.get(node);
  }

  /**
   * Returns the node with this name.
   *
   * @throws InputException if there is none
   */
  public int node(String name) {
    return find(name, numbers, names);
  }

  /** Returns where on Earth a node is, if that is known. */
  public Optional<Location> location(int node) {
    return Optional.ofNullable(locations.get(node));
  }

  /** Returns the links, by number. */
  public List<Link> links() {
    return links;
  }

  private static int find(String name, Map<String, Integer> numbers, List<String> names) {
    Integer node = numbers.get(name);
    if (node == null) {
      throw InputException.unknown("node", name, names);
    }
    return node;
  }

  /** A topology under construction. */
  public static final class Builder {
    /** About 53 days: no path's delay can overflow. */
    private static final long MAX_TOTAL_DELAY_TICKS = Long.MAX_VALUE / 2;

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<Integer, Location> locations = new HashMap<>();
    private long totalDelayTicks;

    private Builder() {}

    /**
     * Adds a node and returns its number.
     *
     * @throws InputException if the name is taken
     */
    public int addNode(String name) {
      if (numbers.putIfAbsent(name, names.size()) != null) {
        throw new InputException("two nodes are named '" + name + "'");
      }
      names.add(name);
      return names.size() - 1;
    }

    /** Records where a node is. This does not change the delays of its links. */
    public void locate(int node, Location location) {
      locations.put(Objects.checkIndex(node, names.size()), location);
    }

    /**
     * Returns the node with this name.
     *
     * @throws InputException if there is none
     */
    public int node(String name) {
      return find(name, numbers, names);
    }

    /**
     * Adds a two-way link and returns its number.
     *
     * @throws InputException unless the rate is above zero and the delay is zero or more
     */
    public int addLink(int a, int b, double bitsPerSecond, long delayTicks) {
      Objects.checkIndex(a, names.size());
      Objects.checkIndex(b, names.size());
      if (!(bitsPerSecond > 0) || Double.isInfinite(bitsPerSecond)) {
        throw new InputException(
            describe(a, b) + " needs a finite rate above zero, but got " + bitsPerSecond);
      }
      if (delayTicks < 0) {
        throw new InputException(describe(a, b) + " has a negative delay");
      }
      if (delayTicks > MAX_TOTAL_DELAY_TICKS - totalDelayTicks) {
        throw new InputException(describe(a, b) + " takes the sum of all delays past 53 days");
      }
      totalDelayTicks += delayTicks;
      links.add(new Link(a, b, bitsPerSecond, delayTicks));
      return links.size() - 1;
    }

    private String describe(int a, int b) {
      return "the link from '" + names.get(a) + "' to '" + names.get(b) + "'";
    }

    /** Returns the topology as it stands. */
    public Topology build() {
      return new Topology(this);
    }
  }
}
