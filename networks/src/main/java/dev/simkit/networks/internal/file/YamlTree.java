package dev.simkit.networks.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.text.TextFile;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.ReaderException;

/** Parses one YAML document of bounded size. Tags never create objects. */
public final class YamlTree {
  public static final int MAX_DEPTH = 20;
  public static final int MAX_ALIASES = 10_000;

  /** The most values in a document, counting those of an alias each time that it is used. */
  public static final int MAX_VALUES = 1_000_000;

  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");
  private static final Pattern TRAILING_BLANKS = Pattern.compile("(?m)(?<![ \\t])[ \\t]++$");

  private final String file;
  private int values;

  private YamlTree(String file) {
    this.file = file;
  }

  /** Returns the document, which is an empty scalar if the file has none. */
  public static YamlValue parse(TextFile file) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(MAX_DEPTH);
    options.setMaxAliasesForCollections(MAX_ALIASES);
    options.setCodePointLimit(Integer.MAX_VALUE);
    String text = TRAILING_BLANKS.matcher(file.text()).replaceAll("");
    YamlTree tree = new YamlTree(file.name());
    try {
      Node root = new Yaml(options).compose(new StringReader(text));
      return root == null ? new YamlValue.Scalar(file.name() + ":1", "") : tree.convert(root, 0);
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

  private YamlValue convert(Node node, int depth) {
    String position = position(node.getStartMark());
    if (depth > MAX_DEPTH) {
      throw new InputException(position + ": values are nested more than " + MAX_DEPTH + " deep");
    }
    if (++values > MAX_VALUES) {
      throw new InputException(
          position + ": with its aliases, the file has over " + MAX_VALUES + " values");
    }
    if (node instanceof MappingNode mapping) {
      return new YamlValue.Mapping(position, entries(mapping, depth + 1));
    }
    if (node instanceof SequenceNode sequence) {
      return new YamlValue.Sequence(
          position, sequence.getValue().stream().map(item -> convert(item, depth + 1)).toList());
    }
    return new YamlValue.Scalar(position, oneLine(((ScalarNode) node).getValue()));
  }

  private Map<String, YamlValue.Entry> entries(MappingNode mapping, int depth) {
    Map<String, YamlValue.Entry> entries = new LinkedHashMap<>();
    List<YamlValue> merged = new ArrayList<>();
    for (NodeTuple tuple : mapping.getValue()) {
      YamlValue key = convert(tuple.getKeyNode(), depth);
      String name = key.asText("key");
      YamlValue value = convert(tuple.getValueNode(), depth);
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
    return mark == null ? file : file + ":" + (mark.getLine() + 1);
  }

  private static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ").strip();
  }
}
