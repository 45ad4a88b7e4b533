package dev.simkit.networks.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.text.internal.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Parses one YAML document of bounded size. The tree is built from the parser's events, so a file
 * past a limit is refused when the limit is reached. Tags never create objects.
 *
 * <p>SnakeYAML's own tree cannot keep these limits. It does not count values, so 8 MiB of them fill
 * a heap of 512 MB; it names no line when it refuses a depth; it accepts a key twice; and it never
 * finishes merging {@code &a {<<: *a}}.
 */
public final class YamlTree {
  public static final int MAX_DEPTH = 20;
  public static final int MAX_ALIASES = 10_000;

  /** The most values in a document, counting those of an alias each time that it is used. */
  public static final int MAX_VALUES = 1_000_000;

  /** SnakeYAML's time for one word or comment grows with the square of its length. */
  private static final int MAX_WORD_CHARACTERS = 100_000;

  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");
  private static final Pattern TRAILING_BLANKS = Pattern.compile("(?m)(?<![ \\t])[ \\t]++$");

  /** What an anchor names. The value is null until its end has been read. */
  private static final class Anchored {
    @Nullable YamlValue value;
    int size;
    int height;
  }

  private final String file;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int aliases;

  /** The greatest depth within the value that is being read. */
  private int deepest;

  /** The values of a line share one position. */
  private int lastLine = -1;

  private String lastPosition = "";

  private YamlTree(String file, String text) {
    this.file = file;
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    StreamReader reader =
        new StreamReader(text) {
          @Override
          public int peek(int ahead) {
            if (ahead > MAX_WORD_CHARACTERS) {
              throw new InputException(
                  "%s:%s: a word or a comment has over %s characters"
                      .formatted(file, getLine() + 1, MAX_WORD_CHARACTERS));
            }
            return super.peek(ahead);
          }
        };
    parser = new ParserImpl(reader, options);
  }

  /** Returns the document, which is an empty scalar if the file has none. */
  public static YamlValue parse(TextFile file) {
    String text = TRAILING_BLANKS.matcher(file.text()).replaceAll("");
    YamlTree tree = new YamlTree(file.name(), text);
    try {
      return tree.document();
    } catch (MarkedYAMLException e) {
      throw new InputException(tree.position(e.getProblemMark()) + ": " + describe(e), e);
    } catch (ReaderException e) {
      long line =
          1 + text.chars().limit(text.indexOf(e.getCodePoint())).filter(c -> c == '\n').count();
      throw new InputException(
          "%s:%d: YAML does not allow the character U+%04X"
              .formatted(file.name(), line, e.getCodePoint()),
          e);
    } catch (YAMLException e) {
      throw new InputException(file.name() + ": " + oneLine(String.valueOf(e.getMessage())), e);
    }
  }

  private static String describe(MarkedYAMLException e) {
    String problem = oneLine(String.valueOf(e.getProblem()));
    if (problem.contains("(TAB)")) {
      return "YAML does not allow a tab here; use spaces";
    }
    if (e.getContext() == null || e.getContextMark() == null) {
      return "not valid YAML: " + problem;
    }
    int line = e.getContextMark().getLine() + 1;
    return "not valid YAML: " + e.getContext() + " from line " + line + ", " + problem;
  }

  private YamlValue document() {
    skip(Event.ID.StreamStart);
    if (!skip(Event.ID.DocumentStart)) {
      return new YamlValue.Scalar(file + ":1", "");
    }
    YamlValue root = value(0);
    skip(Event.ID.DocumentEnd);
    if (!skip(Event.ID.StreamEnd)) {
      throw new InputException(
          position(parser.getEvent().getStartMark())
              + ": a file has one YAML document, but a second starts here");
    }
    return root;
  }

  /** Takes the next event if it is of this kind. */
  private boolean skip(Event.ID kind) {
    boolean found = parser.checkEvent(kind);
    if (found) {
      parser.getEvent();
    }
    return found;
  }

  private YamlValue value(int depth) {
    NodeEvent event = (NodeEvent) parser.getEvent();
    String position = position(event.getStartMark());
    if (event.is(Event.ID.Alias)) {
      return alias(event.getAnchor(), position, depth);
    }
    if (event.getAnchor() == null) {
      return content(event, position, depth);
    }
    Anchored anchored = new Anchored();
    anchors.put(event.getAnchor(), anchored);
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = depth;
    YamlValue value = content(event, position, depth);
    anchored.value = value;
    anchored.size = values - valuesBefore;
    anchored.height = deepest - depth;
    deepest = Math.max(deepest, deepestBefore);
    return value;
  }

  private YamlValue content(NodeEvent event, String position, int depth) {
    count(1, depth, position);
    if (event instanceof ScalarEvent scalar) {
      String text = oneLine(scalar.getValue());
      return scalar.isPlain() && Resolver.NULL.matcher(text).matches()
          ? new YamlValue.Null(position, text)
          : new YamlValue.Scalar(position, text);
    }
    if (event.is(Event.ID.MappingStart)) {
      return new YamlValue.Mapping(position, entries(depth + 1));
    }
    List<YamlValue> items = new ArrayList<>();
    while (!skip(Event.ID.SequenceEnd)) {
      items.add(value(depth + 1));
    }
    return new YamlValue.Sequence(position, List.copyOf(items));
  }

  private YamlValue alias(String name, String position, int depth) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw new InputException(position + ": not valid YAML: found undefined alias " + name);
    }
    YamlValue value = anchored.value;
    if (value == null) { // It is inside what it names, without end.
      throw tooDeep(position);
    }
    if (!(value instanceof YamlValue.Scalar) && ++aliases > MAX_ALIASES) {
      throw new InputException(
          position + ": the file has over " + MAX_ALIASES + " aliases of lists and mappings");
    }
    count(anchored.size, depth + anchored.height, position);
    return value;
  }

  private void count(int more, int depth, String position) {
    if (depth > MAX_DEPTH) {
      throw tooDeep(position);
    }
    deepest = Math.max(deepest, depth);
    values += more;
    if (values > MAX_VALUES) {
      throw new InputException(
          position + ": with its aliases, the file has over " + MAX_VALUES + " values");
    }
  }

  private static InputException tooDeep(String position) {
    return new InputException(position + ": values are nested more than " + MAX_DEPTH + " deep");
  }

  private Map<String, YamlValue.Entry> entries(int depth) {
    Map<String, YamlValue.Entry> entries = new LinkedHashMap<>();
    List<YamlValue> merged = new ArrayList<>();
    while (!skip(Event.ID.MappingEnd)) {
      YamlValue key = value(depth);
      String name = key.asText("key");
      YamlValue value = value(depth);
      if (name.equals("<<")) {
        merged.addAll(value instanceof YamlValue.Sequence list ? list.items() : List.of(value));
      } else {
        YamlValue.Entry earlier =
            entries.putIfAbsent(name, new YamlValue.Entry(key.position(), value));
        if (earlier != null) {
          throw key.error("key '" + name + "' is given twice, first at " + earlier.position());
        }
      }
    }
    merged.forEach(value -> value.asMapping("<<").entries().forEach(entries::putIfAbsent));
    return entries;
  }

  private String position(@Nullable Mark mark) {
    if (mark == null) {
      return file;
    }
    if (mark.getLine() != lastLine) {
      lastLine = mark.getLine();
      lastPosition = file + ":" + (lastLine + 1);
    }
    return lastPosition;
  }

  private static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ").strip();
  }
}
