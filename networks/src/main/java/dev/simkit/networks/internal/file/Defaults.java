package dev.simkit.networks.internal.file;

import dev.simkit.api.scenario.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What lies around an item's own values: the command line above them, and the defaults below. */
public final class Defaults {
  private static final String CONNECTION = "connection";

  final List<String> trafficTypes;

  /** Each document's sections by name, nearest first. The last are the built-in ones. */
  private final List<Map<String, Value.Mapping>> levels = new ArrayList<>();

  private final Map<String, Value.Mapping> builtIn;
  private final Map<String, Value.Mapping> commandLine = new HashMap<>();

  Defaults(List<Value.Mapping> documents, List<String> trafficTypes, Settings settings) {
    this.trafficTypes = trafficTypes;
    builtIn = sections(documents.get(documents.size() - 1));
    for (Value.Mapping document : documents) {
      document.get("defaults").ifPresent(all -> check(all.asMapping("defaults")));
      levels.add(sections(document));
    }
    builtIn.forEach((name, section) -> commandLine.put(name, given(settings, name, section)));
  }

  /** Returns the keys that have defaults in a section. A traffic type has a connection's too. */
  private List<String> keys(String section) {
    return layers(builtIn, section).flatMap(layer -> layer.entries().keySet().stream()).toList();
  }

  /** Checks an entry's keys against the section's and its own, and returns its members. */
  public List<Fields> members(
      String section, String item, List<Value.Mapping> own, String... ownKeys) {
    List<String> keys = Stream.concat(Stream.of(ownKeys), keys(section).stream()).toList();
    own.forEach(layer -> layer.allowOnly(item, keys));
    return Group.members(around(section, item, own), own);
  }

  /** Returns the fields of an item whose own values are in these mappings, nearest first. */
  public Fields around(String section, String item, List<Value.Mapping> own) {
    List<Value.Mapping> layers = new ArrayList<>(layers(commandLine, section).toList());
    layers.addAll(own);
    levels.forEach(level -> layers(level, section).forEach(layers::add));
    return new Fields(item, own.get(0).place(), layers, 0);
  }

  private Stream<Value.Mapping> layers(Map<String, Value.Mapping> level, String section) {
    return (trafficTypes.contains(section) ? Stream.of(section, CONNECTION) : Stream.of(section))
        .flatMap(name -> Stream.ofNullable(level.get(name)));
  }

  private void check(Value.Mapping all) {
    all.allowOnly("defaults", builtIn.keySet());
    for (Map.Entry<String, Value.Entry> entry : all.entries().entrySet()) {
      String item = "defaults of " + entry.getKey();
      Value.Mapping section = entry.getValue().value().asMapping(item);
      section.allowOnly(item, keys(entry.getKey()));
      section.entries().forEach((key, each) -> each.value().asText(item + ": " + key));
    }
  }

  private static Map<String, Value.Mapping> sections(Value.Mapping document) {
    Map<String, Value.Mapping> sections = new LinkedHashMap<>();
    document
        .entriesOf("defaults")
        .forEach((name, entry) -> sections.put(name, entry.value().asMapping(name)));
    return sections;
  }

  private static Value.Mapping given(Settings settings, String name, Value.Mapping section) {
    Map<String, Value.Entry> entries = new HashMap<>();
    for (String key : section.entries().keySet()) {
      String text = settings.text(name + "." + key, "");
      if (!text.isEmpty()) {
        String place = "--set " + name + "." + key;
        entries.put(key, new Value.Entry(place, new Value.Scalar(place, text)));
      }
    }
    return new Value.Mapping("--set", entries);
  }
}
