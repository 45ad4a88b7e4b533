package dev.simkit.api.internal.distribution;

import dev.simkit.api.Distribution;
import dev.simkit.api.RandomStream;

/** Another distribution, stretched and then moved. */
public record LinearTransform(Distribution base, double factor, double shift)
    implements Distribution {
  public LinearTransform {
    ParameterRules.positive("the factor of a distribution", factor);
    ParameterRules.finite("the amount added to a distribution", shift);
  }

  @Override
  public double sample(RandomStream random) {
    return shift + factor * base.sample(random);
  }
}
