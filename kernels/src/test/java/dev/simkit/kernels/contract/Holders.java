package dev.simkit.kernels.contract;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Message;
import dev.simkit.api.ReadOnly;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** LPs that hold state of one sort or another, for {@link StateContract}. */
final class Holders {
  private Holders() {}

  /** An LP that has one event, at time 1. */
  abstract static class Once extends Lp {
    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    protected void process(Event event) {}
  }

  static final class Box {
    Object contents;

    Box(Object contents) {
      this.contents = contents;
    }
  }

  static final class Holder extends Once {
    final Object held;

    Holder(Object held) {
      this.held = held;
    }
  }

  static final class Collector extends Once {
    Object collected;
    @ReadOnly private final Function<Event, Object> source;

    Collector(Function<Event, Object> source) {
      this.source = source;
    }

    @Override
    protected void process(Event event) {
      collected = source.apply(event);
    }
  }

  static final class EventHolder extends Once {
    Event lastEvent;

    @Override
    protected void process(Event event) {
      lastEvent = event;
    }
  }

  static final class MessageHolder extends Once {
    Message unsent;

    @Override
    protected void process(Event event) {
      unsent = message(0);
    }
  }

  abstract static class Counting extends Lp {
    private int count; // The subclass has a field of the same name.

    final int countOne() {
      return ++count;
    }
  }

  /** Changes every field at times 1, 3 and 4, and for each event that it is sent. */
  static final class EveryField extends Counting {
    private final Gate gate;
    private boolean flag;
    private byte tiny;
    private short small;
    private char letter = 'a';
    private int count;
    private long large;
    private float zero;
    private double minusZero = -0.0; // Equal to its negation, unless the bits are compared.
    private volatile double real;
    private String text = "";
    private final int[][] rows = {{0}, {0}};

    EveryField(Gate gate) {
      this.gate = gate;
    }

    @Override
    protected void initialize() {
      LongStream.of(1, 3, 4).forEach(time -> send(self(), time, 0));
    }

    @Override
    protected void process(Event event) {
      flag = !flag;
      tiny--;
      small--;
      letter++;
      count--;
      large--;
      if (now() != 1 && now() != 3) {
        zero = -zero;
        minusZero = -minusZero;
      }
      double before = real;
      real = before + 1;
      text += "x";
      rows[now() == 2 ? 0 : 1][0]++;
      trace(
          Stream.of(
                  countOne(),
                  flag,
                  tiny,
                  small,
                  letter,
                  count,
                  large,
                  zero,
                  minusZero,
                  real,
                  text,
                  Arrays.deepToString(rows))
              .map(String::valueOf)
              .collect(Collectors.joining(" ")));
      if (now() == 4) {
        gate.open();
      }
    }
  }
}
