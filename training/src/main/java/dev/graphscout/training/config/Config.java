package dev.graphscout.training.config;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.StoredFormat;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A part of a config file. Every value stays text until its reader says what it must be. */
public final class Config {

  private final Path file;

  private final Node node;
  private final String name;

  private Config(Path file, Node node, String name) {
    this.file = file;
    this.node = node;
    this.name = name;
  }

  /** Reads a file of YAML or JSON, whose top must hold keys. */
  public static Config read(Path file) {
    Config config = new Config(file, YamlFile.parse(file), "the config");
    config.canonical();
    config
        .find("version")
        .ifPresent(
            version ->
                version.check(
                    () -> StoredFormat.CONFIG.checkVersion(version.integer(1, Integer.MAX_VALUE))));
    return config;
  }

  /** The content without comments and layout. */
  public String canonical() {
    return checked(() -> YamlFile.canonical(node));
  }

  /** The file that this is a part of. */
  Path file() {
    return file;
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

  /** As {@link #checked}, for a check that gives no value. */
  public void check(Runnable check) {
    checked(
        () -> {
          check.run();
          return this;
        });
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
      Config key = new Config(file, entry.getKeyNode(), "a key");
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
        .map(entry -> new Config(file, entry.getValueNode(), "'" + key + "'"));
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
        ? sequence.getValue().stream().map(item -> new Config(file, item, name)).toList()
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

  <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
    return find(key).map(value -> value.choice(type));
  }

  public <E extends Enum<E>> E choice(Class<E> type) {
    String word =
        oneOf(
            Arrays.stream(type.getEnumConstants())
                .map(Keywords::of)
                .collect(Collectors.joining(" ")));
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
  }
}
