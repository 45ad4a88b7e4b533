package dev.simkit.networks.internal.file;

import dev.simkit.api.scenario.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Looks up an item's keys: on the command line, then in the item, then in the defaults. */
public final class LayeredDefaults {
  private static final String CONNECTION = "connection";

  final List<String> trafficTypes;

  /** Each document's sections by name, nearest first. The last are the built-in ones. */
  private final List<Map<String, YamlValue.Mapping>> levels = new ArrayList<>();

  private final Map<String, YamlValue.Mapping> builtIn;
  private final Map<String, YamlValue.Mapping> commandLine = new HashMap<>();

  LayeredDefaults(List<YamlValue.Mapping> documents, List<String> trafficTypes, Settings settings) {
    this.trafficTypes = trafficTypes;
    builtIn = sections(documents.get(documents.size() - 1));
    for (YamlValue.Mapping document : documents) {
      document.get("defaults").ifPresent(all -> check(all.asMapping("defaults")));
      levels.add(sections(document));
    }
    builtIn.forEach(
        (name, section) -> commandLine.put(name, fromCommandLine(settings, name, section)));
  }

  /** Returns the keys that have defaults in a section. A traffic type has a connection's too. */
  private List<String> keys(String section) {
    return layers(builtIn, section).flatMap(layer -> layer.entries().keySet().stream()).toList();
  }

  /** Checks an entry's keys against the section's and its own, and returns its members. */
  public List<ItemFields> members(
      String section, String item, List<YamlValue.Mapping> own, String... ownKeys) {
    List<String> keys = Stream.concat(Stream.of(ownKeys), keys(section).stream()).toList();
    own.forEach(layer -> layer.allowOnly(item, keys));
    return ItemGroup.members(fieldsOf(section, item, own), own);
  }

  /** Returns the fields of an item whose own values are in these mappings, nearest first. */
  public ItemFields fieldsOf(String section, String item, List<YamlValue.Mapping> own) {
    List<YamlValue.Mapping> layers = new ArrayList<>(layers(commandLine, section).toList());
    layers.addAll(own);
    levels.forEach(level -> layers(level, section).forEach(layers::add));
    return new ItemFields(item, own.get(0).position(), layers, 0);
  }

  private Stream<YamlValue.Mapping> layers(Map<String, YamlValue.Mapping> level, String section) {
    return (trafficTypes.contains(section) ? Stream.of(section, CONNECTION) : Stream.of(section))
        .flatMap(name -> Stream.ofNullable(level.get(name)));
  }

  private void check(YamlValue.Mapping all) {
    all.allowOnly("defaults", builtIn.keySet());
    for (Map.Entry<String, YamlValue.Entry> entry : all.entries().entrySet()) {
      String item = "defaults of " + entry.getKey();
      YamlValue.Mapping section = entry.getValue().value().asMapping(item);
      section.allowOnly(item, keys(entry.getKey()));
      section.entries().forEach((key, each) -> each.value().asText(item + ": " + key));
    }
  }

  private static Map<String, YamlValue.Mapping> sections(YamlValue.Mapping document) {
    Map<String, YamlValue.Mapping> sections = new LinkedHashMap<>();
    document
        .entriesOf("defaults")
        .forEach((name, entry) -> sections.put(name, entry.value().asMapping(name)));
    return sections;
  }

  private static YamlValue.Mapping fromCommandLine(
      Settings settings, String name, YamlValue.Mapping section) {
    Map<String, YamlValue.Entry> entries = new HashMap<>();
    for (String key : section.entries().keySet()) {
      String text = settings.text(name + "." + key, "");
      if (!text.isEmpty()) {
        String position = "--set " + name + "." + key;
        entries.put(key, new YamlValue.Entry(position, new YamlValue.Scalar(position, text)));
      }
    }
    return new YamlValue.Mapping("--set", entries);
  }
}
