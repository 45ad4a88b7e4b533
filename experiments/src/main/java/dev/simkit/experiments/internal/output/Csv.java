package dev.simkit.experiments.internal.output;

import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import dev.simkit.kernels.internal.io.AtomicFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Writes tables as CSV files in UTF-8. */
public final class Csv {
  private static final int FORMAT_VERSION = 1;

  private Csv() {}

  /** Writes a whole file, with a last column for the format's version. */
  public static void write(Path path, List<String> headings, Stream<? extends List<?>> rows) {
    try (AtomicFile file = new AtomicFile(path)) {
      try (SequenceWriter writer = new CsvMapper().writer().writeValues(file.stream())) {
        writer.write(cells(headings, "formatVersion"));
        for (Iterator<? extends List<?>> each = rows.iterator(); each.hasNext(); ) {
          writer.write(cells(each.next(), FORMAT_VERSION));
        }
      }
      file.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(path, e), e);
    }
  }

  private static List<Object> cells(List<?> row, Object last) {
    return Stream.concat(row.stream(), Stream.of(last)).map(Csv::cell).toList();
  }

  /** Puts an apostrophe before text that a spreadsheet would take for a formula. */
  private static Object cell(Object value) {
    if (value instanceof Number || value instanceof Boolean) {
      return value instanceof Double real && !Double.isFinite(real) ? "" : value;
    }
    String text = value.toString();
    boolean isFormula = text.matches("(?s)\\s*[-=+@].*") && !text.matches("-[\\d.]+");
    return (isFormula ? "'" : "") + Text.escaped(text);
  }
}
