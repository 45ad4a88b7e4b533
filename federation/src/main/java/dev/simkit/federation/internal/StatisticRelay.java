package dev.simkit.federation.internal;

import dev.simkit.api.TimeSeries;
import dev.simkit.api.internal.ObservationSummary;
import dev.simkit.api.internal.StatisticSink;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/**
 * Carries each LP's statistics to rank 0 as they are. Merging them in each process first would make
 * the last bits of a sum depend on the partition.
 */
final class StatisticRelay implements StatisticSink {
  /** The order is part of the format. */
  private enum Kind {
    SUMMARY,
    SERIES,
    WARNING,
    END
  }

  /** One call of a sink, as rank 0 has read it. */
  record Call(int lp, Consumer<StatisticSink> action) {}

  private final BinaryWriter out = new BinaryWriter();

  @Override
  public void summary(int lp, String name, ObservationSummary summary) {
    long[] words = summary.toWords();
    out.putChoice(Kind.SUMMARY).putInt(lp).putText(name).putInt(words.length);
    LongStream.of(words).forEach(out::putLong);
  }

  @Override
  public void series(int lp, String name, List<TimeSeries.Point> points) {
    out.putChoice(Kind.SERIES).putInt(lp).putText(name).putInt(points.size());
    for (TimeSeries.Point point : points) {
      out.putLong(point.startTime()).putLong(point.endTime()).putLong(point.count());
      out.putLong(Double.doubleToLongBits(point.mean()));
      out.putLong(Double.doubleToLongBits(point.min()));
      out.putLong(Double.doubleToLongBits(point.max()));
    }
  }

  @Override
  public void warning(int lp, String text) {
    out.putChoice(Kind.WARNING).putInt(lp).putText(text);
  }

  /** Ends the calls, and returns the frame, to which more may be added. */
  BinaryWriter toFrame() {
    return out.putChoice(Kind.END);
  }

  /** Reads the calls of one process, in a model of this many LPs. */
  static List<Call> read(FrameReader in, int lps) {
    List<Call> calls = new ArrayList<>();
    Kind[] kinds = Kind.values();
    for (Kind kind; (kind = in.getChoice(kinds)) != Kind.END; ) {
      int lp = in.getIndex(lps);
      String text = in.getText();
      calls.add(
          new Call(
              lp,
              switch (kind) {
                case SUMMARY -> readSummary(in, lp, text);
                case SERIES -> readSeries(in, lp, text);
                default -> sink -> sink.warning(lp, text);
              }));
    }
    return calls;
  }

  /** Makes the calls of all processes, in order of LP. */
  static void replay(List<Call> calls, StatisticSink sink) {
    calls.stream()
        .sorted(Comparator.comparingInt(Call::lp))
        .forEachOrdered(call -> call.action.accept(sink));
  }

  /** The words are unpacked one summary at a time, as a histogram is far larger than they are. */
  private static Consumer<StatisticSink> readSummary(FrameReader in, int lp, String name) {
    long[] words = new long[in.getCount()];
    Arrays.setAll(words, i -> in.getLong());
    return sink -> {
      try {
        sink.summary(lp, name, ObservationSummary.fromWords(words));
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw in.malformed(name + " is neither a tally nor a histogram");
      }
    };
  }

  private static Consumer<StatisticSink> readSeries(FrameReader in, int lp, String name) {
    List<TimeSeries.Point> points = new ArrayList<>();
    for (int left = in.getCount(); left > 0; left--) {
      points.add(
          new TimeSeries.Point(
              in.getLong(),
              in.getLong(),
              in.getLong(),
              Double.longBitsToDouble(in.getLong()),
              Double.longBitsToDouble(in.getLong()),
              Double.longBitsToDouble(in.getLong())));
    }
    return sink -> sink.series(lp, name, List.copyOf(points));
  }
}
