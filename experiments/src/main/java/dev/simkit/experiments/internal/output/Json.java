package dev.simkit.experiments.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints JSON with Jackson's streaming layer alone, which loads far sooner than its mapper. */
public final class Json {
  private Json() {}

  /** Prints maps, lists, strings and numbers; a number that is not finite becomes null. */
  public static void print(Map<String, ? extends @Nullable Object> object, PrintWriter out) {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      write(object, json);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write to standard output", e);
    }
    out.println();
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        write(element, json);
      }
      json.writeEndArray();
    } else if (value instanceof Double real && !Double.isFinite(real)) {
      json.writeNull();
    } else {
      json.writeObject(value);
    }
  }
}
