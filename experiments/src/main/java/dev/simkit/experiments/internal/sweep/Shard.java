package dev.simkit.experiments.internal.sweep;

import dev.simkit.api.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A share of a sweep's runs. They are dealt out in turn, which spreads the slow points. */
public record Shard(int number, int count) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /** Reads {@code I/N}, or throws an {@link InputException}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    Shard shard =
        parts.matches()
            ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : null;
    if (shard == null || shard.number < 1 || shard.number > shard.count) {
      throw new InputException("--shard needs I/N, with I from 1 to N, but got '" + text + "'");
    }
    return shard;
  }

  /** Returns this shard's share of so many runs. */
  public IntStream of(int runs) {
    return IntStream.range(0, runs).filter(run -> run % count == number - 1);
  }
}
