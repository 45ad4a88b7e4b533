package dev.simkit.kernels.internal.queue;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.io.Plugins;
import dev.simkit.spi.CustomEventList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** A value of the option {@code event-list}: one of our lists, or one from the class path. */
public record EventListKind(String name, Supplier<EventList> maker) {
  /** The original CelKit's list. */
  public static final String SPLAY = "splay";

  public static final String CALENDAR = "calendar";

  private static final String HEAP = "heap";
  private static final String OPTION = "event-list";

  public static EventListKind read(Settings settings, String defaultName) {
    String name = settings.text(OPTION, defaultName);
    return new EventListKind(
        name,
        switch (name) {
          case SPLAY -> SplayTree::new;
          case HEAP -> Calendar::heapOnly;
          case CALENDAR -> Calendar::new;
          default -> custom(settings, name);
        });
  }

  private static Supplier<EventList> custom(Settings settings, String name) {
    List<String> names = new ArrayList<>(List.of(SPLAY, HEAP, CALENDAR));
    Map<String, CustomEventList> found =
        Plugins.load(CustomEventList.class, CustomEventList::name, names);
    names.addAll(found.keySet());
    CustomEventList list = Objects.requireNonNull(found.get(settings.choice(OPTION, name, names)));
    return () -> new CustomList(list);
  }
}
