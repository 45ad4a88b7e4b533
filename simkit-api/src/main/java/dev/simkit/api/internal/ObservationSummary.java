package dev.simkit.api.internal;

import dev.simkit.api.Results;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import org.HdrHistogram.Histogram;

/** What a tally or a histogram has observed, in a form that can be merged and sent to a process. */
public sealed interface ObservationSummary {
  /** Returns one that shares nothing with a statistic. */
  ObservationSummary copy();

  /**
   * Returns the summary of both, or nothing if one is a tally's and the other a histogram's. This
   * one must be a copy, and is used up. The order of merging decides the last bits of the result.
   */
  Optional<ObservationSummary> plus(ObservationSummary other);

  void report(String name, Results out);

  long[] toWords();

  /**
   * Reads what {@link #toWords} gave.
   *
   * @throws IllegalArgumentException or an {@link IndexOutOfBoundsException} for malformed words
   */
  static ObservationSummary fromWords(long[] words) {
    if (words[0] == 0) {
      return new Moments(words[1], real(words[2]), real(words[3]), real(words[4]), real(words[5]));
    }
    Histogram counts = new Histogram((int) words[0]);
    Buckets.fill(counts, Arrays.copyOfRange(words, 4, words.length));
    return new Buckets(counts, real(words[1]), words[2], words[3]);
  }

  private static double real(long bits) {
    return Double.longBitsToDouble(bits);
  }

  /**
   * A tally's summary, merged by the formula of Chan, Golub and LeVeque (1979).
   *
   * @param squares the sum of the squared distances from the mean
   */
  record Moments(long count, double mean, double squares, double min, double max)
      implements ObservationSummary {
    public double standardDeviation() {
      return count < 2 ? 0 : Math.sqrt(squares / (double) (count - 1));
    }

    @Override
    public ObservationSummary copy() {
      return this;
    }

    @Override
    public Optional<ObservationSummary> plus(ObservationSummary other) {
      return other instanceof Moments more ? Optional.of(with(more)) : Optional.empty();
    }

    private Moments with(Moments more) {
      if (count == 0 || more.count == 0) {
        return count == 0 ? more : this;
      }
      double gap = more.mean - mean;
      double share = (double) more.count / (double) (count + more.count);
      return new Moments(
          count + more.count,
          mean + gap * share,
          squares + more.squares + gap * gap * (double) count * share,
          Math.min(min, more.min),
          Math.max(max, more.max));
    }

    @Override
    public void report(String name, Results out) {
      out.count(name + ".count", count);
      if (count > 0) {
        out.value(name + ".mean", mean);
        out.value(name + ".stdDev", standardDeviation());
        out.value(name + ".min", min);
        out.value(name + ".max", max);
      }
    }

    @Override
    public long[] toWords() {
      return new long[] {
        0,
        count,
        Double.doubleToLongBits(mean),
        Double.doubleToLongBits(squares),
        Double.doubleToLongBits(min),
        Double.doubleToLongBits(max)
      };
    }
  }

  /** A histogram's summary. Only the counts of the library's histogram are used. */
  record Buckets(Histogram counts, double sum, long min, long max) implements ObservationSummary {
    /** Returns each bucket that is in use, as a value in it and its count. */
    public static long[] pairsOf(Histogram counts) {
      LongStream.Builder pairs = LongStream.builder();
      counts
          .recordedValues()
          .forEach(
              bucket ->
                  pairs.add(bucket.getValueIteratedTo()).add(bucket.getCountAtValueIteratedTo()));
      return pairs.build().toArray();
    }

    public static void fill(Histogram counts, long[] pairs) {
      for (int i = 0; i < pairs.length; i += 2) {
        counts.recordValueWithCount(pairs[i], pairs[i + 1]);
      }
    }

    public long percentile(double percent) {
      return counts.getTotalCount() == 0
          ? 0
          : Math.max(min, Math.min(max, counts.getValueAtPercentile(percent)));
    }

    @Override
    public ObservationSummary copy() {
      return new Buckets(countsWith(digits()), sum, min, max);
    }

    /** The buckets of fewer digits are unions of those of more, so the coarser ones are kept. */
    @Override
    public Optional<ObservationSummary> plus(ObservationSummary other) {
      if (!(other instanceof Buckets more)) {
        return Optional.empty();
      }
      Histogram both = more.digits() < digits() ? countsWith(more.digits()) : counts;
      both.add(more.counts);
      return Optional.of(
          new Buckets(both, sum + more.sum, Math.min(min, more.min), Math.max(max, more.max)));
    }

    private int digits() {
      return counts.getNumberOfSignificantValueDigits();
    }

    private Histogram countsWith(int digits) {
      Histogram copy = new Histogram(digits);
      copy.add(counts);
      return copy;
    }

    @Override
    public void report(String name, Results out) {
      long count = counts.getTotalCount();
      out.count(name + ".count", count);
      if (count > 0) {
        out.value(name + ".mean", sum / (double) count);
        out.count(name + ".min", min);
        out.count(name + ".p50", percentile(50));
        out.count(name + ".p90", percentile(90));
        out.count(name + ".p99", percentile(99));
        out.count(name + ".p999", percentile(99.9));
        out.count(name + ".max", max);
      }
    }

    @Override
    public long[] toWords() {
      return LongStream.concat(
              LongStream.of(digits(), Double.doubleToLongBits(sum), min, max),
              LongStream.of(pairsOf(counts)))
          .toArray();
    }
  }
}
