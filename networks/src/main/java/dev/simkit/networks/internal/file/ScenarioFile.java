package dev.simkit.networks.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.scenario.Settings;
import dev.simkit.text.internal.TextFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A scenario file, together with the built-in files that it extends. This class reads the keys that
 * every format has; the model that owns a {@link Format} reads its own sections.
 */
public final class ScenarioFile {
  public static final int MAX_BYTES = 8 << 20;

  /** They differ only in what a name after {@code extends} means. */
  private static final List<String> VERSIONS = List.of("1", "2");

  private static final String ITEM = "scenario";
  private static final List<String> SCALAR_KEYS =
      List.of("format", "version", "description", "extends", "map", "duration", "warm-up");

  /**
   * What differs between the scenario files of two kinds of network.
   *
   * @param name the value of the key {@code format}
   * @param sections the other keys at the top of a file, apart from {@code defaults}
   */
  public record Format(
      String name, List<String> sections, List<String> trafficTypes, Bases bases) {}

  /** The built-in files of a format. */
  public interface Bases {
    /** Returns {@code defaults}, or what a file of this version means by {@code extends: name}. */
    TextFile read(String name, int version);
  }

  /** This file, then what it extends, and last the defaults. */
  private final List<YamlValue.Mapping> documents = new ArrayList<>();

  private final Format format;
  private final String path;

  /** Parses a file and checks its top-level keys. Sections are checked when they are read. */
  public ScenarioFile(TextFile file, Format format) {
    this.format = format;
    path = file.name();
    YamlValue.Mapping document = add(file);
    while (document.get("extends").isPresent()) {
      int version = version(document);
      ItemFields top = fields(List.of(document));
      document = add(top.get("extends", name -> format.bases().read(name, version)));
    }
    add(format.bases().read("defaults", version(document)));
  }

  /** Returns the version of one of the documents in {@link #baseFirst}. */
  public static int version(YamlValue.Mapping document) {
    return Integer.parseInt(fields(List.of(document)).text("version"));
  }

  public Optional<String> description() {
    return documents.get(0).get("description").map(text -> text.asText("description"));
  }

  /** Checks the file's duration and warm-up time, and only then builds a model that has them. */
  public Model withDuration(Supplier<Model> builder) {
    ItemFields top = fields(documents);
    long duration = top.duration("duration", 1);
    long warmUp = top.duration("warm-up", 0);
    if (warmUp >= duration) {
      throw top.error("'warm-up' must be shorter than 'duration'");
    }
    return builder.get().until(duration).warmUp(warmUp);
  }

  public LayeredDefaults defaults(Settings settings) {
    return new LayeredDefaults(documents, format.trafficTypes(), settings);
  }

  public TraceLoader traceLoader(Settings settings) {
    return new TraceLoader(Path.of(path), settings);
  }

  /** Returns an error that points at the start of this file. */
  public InputException error(String message) {
    return documents.get(0).error(message);
  }

  /** Returns the defaults, then the files that this one extends, and last this file. */
  public List<YamlValue.Mapping> baseFirst() {
    List<YamlValue.Mapping> baseFirst = new ArrayList<>(documents);
    Collections.reverse(baseFirst);
    return baseFirst;
  }

  /** Refuses a scenario that needs a map, for which {@link #map} has found none. */
  public void checkNeedsNoMap() {
    if (fields(documents).isOtherThan("none", "map")) {
      throw new InputException("this scenario needs a map: give one with --topology FILE");
    }
  }

  /** Returns the map on the command line or, failing that, the one beside this file. */
  public Optional<Path> map(Settings settings) {
    ItemFields top = fields(documents);
    if (!top.isOtherThan("none", "map")) {
      return Optional.empty();
    }
    String given = settings.text("topology", "");
    try {
      if (!given.isEmpty()) {
        return Optional.of(Path.of(given));
      }
      return top.isOtherThan("required", "map")
          ? Optional.of(Path.of(path).resolveSibling(top.text("map")))
          : Optional.empty();
    } catch (InvalidPathException e) {
      throw new InputException("the map's name is no path: " + e.getMessage(), e);
    }
  }

  private YamlValue.Mapping add(TextFile file) {
    YamlValue root = YamlTree.parse(file);
    if (!(root instanceof YamlValue.Mapping document) || document.get("format").isEmpty()) {
      throw root.error(
          "a scenario file needs the lines 'format: %s' and 'version: 2'".formatted(format.name()));
    }
    ItemFields top = fields(List.of(document));
    top.choice("format", List.of(format.name()));
    if (!VERSIONS.contains(top.text("version"))) {
      throw top.error(
          "the file has format version %s, but this SimKit reads versions %s"
              .formatted(top.text("version"), String.join(" and ", VERSIONS)));
    }
    document.allowOnly(
        ITEM,
        Stream.of(SCALAR_KEYS, List.of("defaults"), format.sections())
            .flatMap(List::stream)
            .toList());
    for (String key : SCALAR_KEYS) {
      document.get(key).ifPresent(value -> value.asText(key));
    }
    documents.add(document);
    return document;
  }

  private static ItemFields fields(List<YamlValue.Mapping> layers) {
    return new ItemFields(ITEM, layers.get(0).position(), layers, 0);
  }
}
