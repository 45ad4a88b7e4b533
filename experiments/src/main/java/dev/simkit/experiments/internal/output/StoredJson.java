package dev.simkit.experiments.internal.output;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.simkit.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A record as a file of JSON that names its format and version. */
public final class StoredJson<T> {
  private static final long MAX_BYTES = 256L << 20;

  private final Class<T> type;
  private final String format;
  private final int version;
  private final String command;
  private final ObjectMapper json = strictMapper();

  /** Makes a reader and writer for the files that a command, such as "compare", writes. */
  public StoredJson(Class<T> type, String format, int version, String command) {
    this.type = type;
    this.format = format;
    this.version = version;
    this.command = command;
  }

  /** Returns a mapper that refuses missing, null and repeated keys, and ignores unknown ones. */
  public static ObjectMapper strictMapper() {
    return JsonMapper.builder()
        .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
        .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
        .build();
  }

  public String write(T value) {
    ObjectNode root = json.createObjectNode();
    root.put("format", format).put("formatVersion", version);
    root.setAll(json.<ObjectNode>valueToTree(value));
    return root.toPrettyString() + "\n";
  }

  /**
   * Reads a file, or throws an {@link InputException} that says what is wrong, and where.
   *
   * @param addLaterKeys fills in the keys that earlier releases did not write
   */
  public T read(Path file, Consumer<ObjectNode> addLaterKeys) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException("'" + file + "' is larger than the limit of 256 MB");
      }
      JsonNode root = json.readTree(file.toFile());
      if (!root.path("format").asText().equals(format)) {
        throw new InputException("'" + file + "' was not written by 'simkit " + command + "'");
      }
      if (root.path("formatVersion").asInt() != version) {
        throw new InputException(
            "'%s' has format version %s, but this SimKit reads version %s"
                .formatted(file, root.path("formatVersion"), version));
      }
      addLaterKeys.accept((ObjectNode) root);
      return json.treeToValue(root, type);
    } catch (JsonMappingException e) {
      String why = e.getCause() instanceof InputException bad ? ": " + bad.getMessage() : "";
      throw new InputException("'" + file + "' has a missing or bad value at " + place(e) + why, e);
    } catch (JsonProcessingException e) {
      throw new InputException("'" + file + "' is not valid JSON in UTF-8, at " + line(e), e);
    } catch (IOException e) {
      throw new InputException("cannot read '" + file + "': " + e.getMessage(), e);
    }
  }

  private static String place(JsonMappingException failure) {
    if (failure.getPath().isEmpty()) {
      return line(failure);
    }
    return failure.getPath().stream()
        .map(step -> step.getIndex() < 0 ? "." + step.getFieldName() : "[" + step.getIndex() + "]")
        .collect(Collectors.joining())
        .substring(1);
  }

  private static String line(JsonProcessingException failure) {
    JsonLocation location = failure.getLocation();
    return location == null ? "a value past the size limits" : "line " + location.getLineNr();
  }
}
