package dev.simkit.kernels.internal.run;

import dev.simkit.api.internal.ModelDefinition;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The figures of the LPs that have reported any, by name and in order of id. It makes each name
 * when it is asked for, as in a model of millions the names would outweigh the LPs.
 */
final class ResultsByLp extends AbstractMap<String, Map<String, Number>> {
  /**
   * Up to this many go into an ordinary map, which is quicker and does not keep the model alive.
   */
  private static final int MOST_COPIED = 200_000;

  private final ModelDefinition model;
  private final List<Map<String, Number>> figures = new ArrayList<>();
  private int[] ids = new int[16];

  ResultsByLp(ModelDefinition model) {
    this.model = model;
  }

  /** Adds the figures of an LP whose id is the greatest so far. */
  void add(int id, Map<String, Number> ofLp) {
    if (figures.size() == ids.length) {
      ids = Arrays.copyOf(ids, 2 * ids.length);
    }
    ids[figures.size()] = id;
    figures.add(ofLp);
  }

  /** Returns the map for a report. */
  Map<String, Map<String, Number>> complete() {
    return Collections.unmodifiableMap(size() > MOST_COPIED ? this : new LinkedHashMap<>(this));
  }

  @Override
  public @Nullable Map<String, Number> get(Object key) {
    int place =
        key instanceof String name
            ? Arrays.binarySearch(ids, 0, figures.size(), model.find(name))
            : -1;
    return place < 0 ? null : figures.get(place);
  }

  @Override
  public boolean containsKey(Object key) {
    return get(key) != null;
  }

  @Override
  public Set<Entry<String, Map<String, Number>>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<String, Map<String, Number>>> iterator() {
        return IntStream.range(0, size())
            .mapToObj(place -> Map.entry(model.name(ids[place]), figures.get(place)))
            .iterator();
      }

      @Override
      public int size() {
        return figures.size();
      }
    };
  }
}
