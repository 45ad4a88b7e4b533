package dev.simkit.api.internal.distribution;

import dev.simkit.api.Distribution;
import dev.simkit.api.ModelException;
import dev.simkit.api.RandomStream;
import dev.simkit.api.ReadOnly;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The distributions of values that are listed. Their lists are marked read-only, so that no kernel
 * looks through a long one each time that an event stores or sends it.
 */
public final class FiniteDistributions {
  private FiniteDistributions() {}

  public record Constant(double value) implements Distribution {
    public Constant {
      ParameterRules.finite("a constant", value);
    }

    @Override
    public double sample(RandomStream random) {
      return value;
    }
  }

  public record Empirical(@ReadOnly List<Double> observations) implements Distribution {
    public Empirical {
      observations = List.copyOf(observations);
      if (observations.isEmpty()) {
        throw new ModelException("empirical needs at least one observation");
      }
      observations.forEach(value -> ParameterRules.finite("an observation of empirical", value));
    }

    @Override
    public double sample(RandomStream random) {
      return observations.get(random.nextInt(observations.size()));
    }
  }

  /**
   * A weighted choice, by binary search.
   *
   * @param cumulative for each value, the chance of it or an earlier one; the last is exactly 1
   */
  public record Weighted(@ReadOnly List<Double> values, @ReadOnly List<Double> cumulative)
      implements Distribution {
    public static Weighted of(double[] values, double[] weights) {
      if (values.length != weights.length) {
        throw new ModelException(
            "weighted needs a weight for each value, but got %s for %s"
                .formatted(weights.length, values.length));
      }
      List<Double> sums = new ArrayList<>();
      double sum = 0;
      for (int i = 0; i < values.length; i++) {
        ParameterRules.finite("a value of weighted", values[i]);
        ParameterRules.nonNegative("a weight of weighted", weights[i]);
        sum += weights[i];
        sums.add(sum);
      }
      double total = sum;
      ParameterRules.positive("the sum of the weights of weighted", total);
      return new Weighted(
          Arrays.stream(values).boxed().toList(), sums.stream().map(part -> part / total).toList());
    }

    @Override
    public double sample(RandomStream random) {
      double draw = random.nextDouble();
      int low = 0;
      int high = cumulative.size() - 1;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (draw < cumulative.get(middle)) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return values.get(low);
    }
  }
}
