package dev.simkit.api.internal.view;

import java.util.Optional;

/**
 * A measurement as a trace line, such as {@code queue 17 Oslo}.
 *
 * @param subject the queue's far end or the flow; empty if the LP has only one
 */
public record Sample(Kind kind, long value, String subject) {
  /** What is measured. */
  public enum Kind {
    /** The cells or packets that wait, just after one has joined them. */
    QUEUE("queue "),
    /** The nanoseconds that a packet took from end to end. */
    DELAY("delay ");

    private final String prefix;

    Kind(String prefix) {
      this.prefix = prefix;
    }

    public String line(long value, String subject) {
      return subject.isEmpty() ? prefix + value : prefix + value + " " + subject;
    }
  }

  /** Reads a line that a network model traced, if it is a measurement. */
  public static Optional<Sample> parse(String line) {
    Kind kind = line.startsWith(Kind.QUEUE.prefix) ? Kind.QUEUE : Kind.DELAY;
    if (!line.startsWith(kind.prefix)) {
      return Optional.empty();
    }
    int space = line.indexOf(' ', kind.prefix.length());
    long value = Long.parseLong(line, kind.prefix.length(), space < 0 ? line.length() : space, 10);
    return Optional.of(new Sample(kind, value, space < 0 ? "" : line.substring(space + 1)));
  }
}
