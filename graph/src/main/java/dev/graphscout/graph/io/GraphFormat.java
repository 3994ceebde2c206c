package dev.graphscout.graph.io;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.TextInput;

/** One kind of graph file. {@link GraphFormats} lists them. */
interface GraphFormat {
  /** Whether the file is of this kind, judged by its beginning. It may still be malformed. */
  boolean recognises(TextInput input);

  /**
   * The graph as the file has it. The caller rounds its costs and checks that it is connected.
   *
   * @throws InputException naming the file, the line and the remedy
   */
  Graph read(TextInput input, ReadOptions options);
}
