package dev.simkit.kernels.internal.run;

/**
 * A kernel's figure that is one count over another. Both are summed over stretches and processes,
 * and divided only for the report.
 *
 * @param ifNone the figure while the whole is 0
 */
public record Ratio(long part, long whole, double ifNone) {
  public Ratio plus(long otherPart, long otherWhole) {
    return new Ratio(part + otherPart, whole + otherWhole, ifNone);
  }

  public double value() {
    return whole == 0 ? ifNone : (double) part / (double) whole;
  }
}
