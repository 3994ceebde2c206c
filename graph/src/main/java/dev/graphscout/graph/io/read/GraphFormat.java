package dev.graphscout.graph.io.read;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.TextInput;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * One kind of graph file. {@code GraphFormats} lists the plain ones, and finds those that need a
 * library through {@link ServiceLoader}.
 */
public interface GraphFormat {
  /** Whether the file is of this kind, judged by its beginning. It may still be malformed. */
  boolean recognises(TextInput input);

  /**
   * The graph as the file has it. The caller rounds its costs, checks that it is connected, and
   * makes it directed or undirected if it is not what was asked for.
   *
   * @throws InputException naming the file, the line and the remedy
   */
  Graph read(TextInput input, ReadSettings options);

  /**
   * Which of the options {@code weight}, {@code network}, {@code bbox} and {@code cell} it obeys.
   */
  default Set<String> options() {
    return Set.of("weight");
  }

  /** Whether such a file is the record of one day, and so a sample even by itself. */
  default boolean isSample() {
    return false;
  }

  /** The other files that are read with this one. */
  default List<Path> companions(TextInput input) {
    return List.of();
  }
}
