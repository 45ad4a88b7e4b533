package dev.simkit.spi;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.plugin.PluginEventSet;
import dev.simkit.kernels.internal.queue.EventListKind;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One of SimKit's event lists, or a {@link CustomEventList}. One thread at a time may use it. */
public interface PendingEventSet {
  /**
   * Reads the option {@code event-list}, and returns a maker of such sets: {@code calendar}, which
   * is the default, {@code heap}, {@code splay}, or the name of a {@link CustomEventList}.
   */
  static Supplier<PendingEventSet> fromOptions(Settings options) {
    EventListKind kind = EventListKind.read(options, EventListKind.CALENDAR);
    return () -> new PluginEventSet(kind.maker().get());
  }

  /** Adds a copy of an event. */
  void add(EventHandle event);

  /** Returns the first event in event order, or null if there is none. */
  @Nullable EventHandle peek();

  /** Removes the first event and returns it, or returns null if there is none. */
  @Nullable EventHandle poll();

  /** Returns how many events it holds. */
  int size();
}
