package dev.graphscout.training.config;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import dev.graphscout.prediction.model.Models;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A part of a config file. Every value stays text until its reader says what it must be. */
public final class Config {
  private static final int VERSION = 1;
  private static final int LONGEST = 4_000_000;

  private final Path file;
  private final Inputs inputs;
  private final Node node;
  private final String name;

  private Config(Path file, Inputs inputs, Node node, String name) {
    this.file = file;
    this.inputs = inputs;
    this.node = node;
    this.name = name;
  }

  /** Reads a file of YAML or JSON, whose top must hold keys. */
  public static Config read(Path file, Inputs inputs) {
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
    Config config = new Config(file, inputs, root, "the config");
    config.canonical();
    if (config.integer("version", 1, Integer.MAX_VALUE, VERSION) > VERSION) {
      throw config
          .get("version")
          .error(
              "this config is newer than this release, which reads version "
                  + VERSION
                  + "; upgrade GraphScout");
    }
    return config;
  }

  /**
   * The content without comments and layout. Writing it out also refuses aliases that never end.
   */
  public String canonical() {
    StringBuilder text = new StringBuilder();
    write(node, 0, text);
    return text.toString();
  }

  private void write(Node part, int depth, StringBuilder text) {
    if (depth > Limits.NESTING || text.length() > 2 * LONGEST) {
      throw error("the config's aliases nest past the limit; write the values out");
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

  public InputException error(String message) {
    return InputException.at(file, node.getStartMark().getLine() + 1L, message);
  }

  /** Runs something that may refuse this value, and gives the refusal its line. */
  public <T> T checked(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException e) {
      throw e.at(file, node.getStartMark().getLine() + 1L);
    }
  }

  public boolean hasKeys() {
    return node instanceof MappingNode;
  }

  private List<NodeTuple> entries() {
    return node instanceof MappingNode mapping ? mapping.getValue() : List.of();
  }

  /** Refuses any key but these, which are parted by spaces, and any key that comes twice. */
  public Config allow(String keys) {
    if (!hasKeys()) {
      throw error(name + " must hold keys, such as " + Lines.words(keys).get(0));
    }
    Set<String> seen = new HashSet<>();
    for (NodeTuple entry : entries()) {
      Config key = new Config(file, inputs, entry.getKeyNode(), "a key");
      if (!Lines.words(keys).contains(key.text())) {
        throw key.error(
            "unknown key "
                + InputException.quote(key.text())
                + "; "
                + Spelling.hint(key.text(), Lines.words(keys)));
      }
      if (!seen.add(key.text())) {
        throw key.error("the key '" + key.text() + "' comes twice; keep one");
      }
    }
    return this;
  }

  public Optional<Config> find(String key) {
    return entries().stream()
        .filter(
            entry ->
                entry.getKeyNode() instanceof ScalarNode scalar && scalar.getValue().equals(key))
        .findFirst()
        .map(entry -> new Config(file, inputs, entry.getValueNode(), "'" + key + "'"));
  }

  public boolean has(String key) {
    return find(key).isPresent();
  }

  public Config get(String key) {
    return find(key).orElseThrow(() -> error(name + " needs the key '" + key + "'"));
  }

  /** The items of a list; a single value is a list of one. */
  public List<Config> list() {
    return node instanceof SequenceNode sequence
        ? sequence.getValue().stream().map(item -> new Config(file, inputs, item, name)).toList()
        : List.of(this);
  }

  /** The items under a key; none if it is absent. */
  public List<Config> list(String key) {
    return find(key).map(Config::list).orElse(List.of());
  }

  public String text() {
    if (node instanceof ScalarNode scalar && !scalar.getValue().isEmpty()) {
      return scalar.getValue();
    }
    throw error(name + " must be a single value");
  }

  public String text(String key, String absent) {
    return find(key).map(Config::text).orElse(absent);
  }

  public double number(double least, double most) {
    double value = Numbers.plain(text());
    if (!(value >= least && value <= most)) {
      throw error(
          name
              + " must be a number from "
              + Figures.exact(least)
              + " to "
              + Figures.exact(most)
              + ", not "
              + InputException.quote(text()));
    }
    return value;
  }

  public double number(String key, double least, double most, double absent) {
    return find(key).map(value -> value.number(least, most)).orElse(absent);
  }

  public int integer(int least, int most) {
    return checked(() -> (int) Numbers.whole(text(), least, most, name));
  }

  public int integer(String key, int least, int most, int absent) {
    return find(key).map(value -> value.integer(least, most)).orElse(absent);
  }

  public boolean flag(String key) {
    return find(key).map(value -> value.oneOf("true false").equals("true")).orElse(false);
  }

  /** One of the given words, which are parted by spaces. */
  public String oneOf(String words) {
    String word = text().toLowerCase(Locale.ROOT);
    if (!Lines.words(words).contains(word)) {
      throw error(
          name
              + " cannot be "
              + InputException.quote(text())
              + "; "
              + Spelling.hint(word, Lines.words(words)));
    }
    return word;
  }

  public <E extends Enum<E>> E choice(Class<E> type) {
    String word =
        oneOf(
            Arrays.stream(type.getEnumConstants())
                .map(Keywords::of)
                .collect(Collectors.joining(" ")));
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
  }

  /** The files that this path or glob names; there is at least one. */
  public List<Path> files() {
    List<Path> files = checked(() -> inputs.find(file, text(), Optional::empty));
    if (files.isEmpty()) {
      throw error(
          "nothing matches "
              + InputException.quote(text())
              + "; paths are relative to this file, or to --data");
    }
    return files;
  }

  public Path file() {
    List<Path> files = files();
    if (files.size() > 1) {
      throw error(name + " must name one file, but matches " + files.size());
    }
    return files.get(0);
  }

  /** The model file that this names, which may be a shipped one. */
  public Optional<Path> modelFile() {
    return checked(
            () -> inputs.find(file, text(), () -> Models.file(text(), file.resolveSibling("."))))
        .stream()
        .findFirst();
  }

  /** These keys, or those of the config file that this value names. */
  public Config inlineOrFile() {
    return hasKeys() ? this : read(file(), inputs);
  }
}
