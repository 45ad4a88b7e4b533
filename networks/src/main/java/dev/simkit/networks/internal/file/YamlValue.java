package dev.simkit.networks.internal.file;

import dev.simkit.api.InputException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A node of a YAML file. Scalars stay text, so that their key decides what they mean. */
public sealed interface YamlValue {
  String position();

  /** A single value, which is empty if none was written. */
  record Scalar(String position, String text) implements YamlValue {}

  /** A bare {@code null} or {@code ~}, as programs write for no value. It may yet be a name. */
  record Null(String position, String text) implements YamlValue {}

  /** A list. */
  record Sequence(String position, List<YamlValue> items) implements YamlValue {}

  /** Keys with values, in the file's order. */
  record Mapping(String position, Map<String, Entry> entries) implements YamlValue {
    /** Returns a key's value, unless the key is absent or null. */
    public Optional<YamlValue> get(String key) {
      return Optional.ofNullable(entries.get(key))
          .map(Entry::value)
          .filter(value -> !(value instanceof Null));
    }

    /** Returns the entries of the mapping under a key, or none if the key is absent. */
    public Map<String, Entry> entriesOf(String key) {
      return get(key).map(value -> value.asMapping(key).entries()).orElse(Map.of());
    }

    /** Refuses the first key that is not among these, naming the nearest that is. */
    public void allowOnly(String item, Collection<String> keys) {
      entries.forEach(
          (key, entry) -> {
            if (!keys.contains(key)) {
              String error =
                  Character.isDigit(key.isEmpty() ? ' ' : key.charAt(0))
                      ? "stray '" + key + "'; write numbers with a decimal point and no commas"
                      : InputException.unknown("key", key, keys).getMessage();
              throw new InputException(entry.position() + ": " + item + ": " + error);
            }
          });
    }
  }

  /** A key's value, and the key's position. */
  record Entry(String position, YamlValue value) {}

  /** Returns this as keys with values, of which there are none if nothing was written. */
  default Mapping asMapping(String item) {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    if (isBlank() || this instanceof Null) {
      return new Mapping(position(), Map.of());
    }
    throw error(item + ": expected lines of the form 'key: value'");
  }

  /** Returns this as a list, which is empty if nothing was written. */
  default List<YamlValue> asList(String item) {
    if (this instanceof Sequence sequence) {
      return sequence.items();
    }
    if (isBlank()) {
      return List.of();
    }
    throw error(item + ": expected a list, as '[a, b]' or as lines that begin with '- '");
  }

  default String asText(String item) {
    if (this instanceof Null word) {
      return word.text();
    }
    if (this instanceof Scalar scalar && !isBlank()) {
      return scalar.text();
    }
    throw error(item + (isBlank() ? ": the value is missing" : ": expected a single value"));
  }

  default InputException error(String message) {
    return new InputException(position() + ": " + message);
  }

  private boolean isBlank() {
    return this instanceof Scalar scalar && scalar.text().isEmpty();
  }
}
