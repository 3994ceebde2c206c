package dev.graphscout.training.config;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.TextInput;
import java.io.StringReader;
import java.nio.file.Path;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Parses YAML or JSON into nodes, within limits. No value is converted, and no tag is obeyed. */
final class YamlFile {
  private static final int LONGEST = 4_000_000;

  private YamlFile() {}

  /** The top of a file, which must hold keys. */
  static Node parse(Path file) {
    StringBuilder text = new StringBuilder();
    try (Lines lines = new TextInput(file, note -> {}).lines()) {
      for (String line; text.length() <= LONGEST && (line = lines.next()) != null; ) {
        text.append(line).append('\n');
      }
    }
    LoaderOptions limits = new LoaderOptions();
    limits.setNestingDepthLimit(Limits.NESTING);
    limits.setCodePointLimit(LONGEST - 1);
    // JSON may be indented with tabs, which YAML forbids.
    String content =
        text.toString().stripLeading().startsWith("{")
            ? text.toString().replace('\t', ' ')
            : text.toString();
    Node root;
    try {
      root = new Yaml(limits).compose(new StringReader(content));
    } catch (MarkedYAMLException e) {
      throw InputException.at(
          file,
          e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1,
          "this is not valid YAML or JSON: " + e.getProblem());
    } catch (YAMLException | NumberFormatException e) {
      throw InputException.in(
          file, "this is not valid YAML or JSON, or is past a limit: " + e.getMessage());
    }
    if (!(root instanceof MappingNode)) {
      throw InputException.in(file, "a config must hold keys and their values");
    }
    return root;
  }

  /** The content without comments and layout. It refuses aliases that never end. */
  static String canonical(Node node) {
    StringBuilder text = new StringBuilder();
    write(node, 0, text);
    return text.toString();
  }

  private static void write(Node part, int depth, StringBuilder text) {
    if (depth > Limits.NESTING || text.length() > 2 * LONGEST) {
      throw new InputException("the config's aliases nest past the limit; write the values out");
    }
    text.append(
        part instanceof ScalarNode scalar
            ? scalar.getValue().length() + ":" + scalar.getValue()
            : "(");
    if (part instanceof SequenceNode sequence) {
      sequence.getValue().forEach(item -> write(item, depth + 1, text));
    } else if (part instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        write(entry.getKeyNode(), depth + 1, text);
        write(entry.getValueNode(), depth + 1, text);
      }
    }
    text.append(')');
  }
}
