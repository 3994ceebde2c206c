package dev.graphscout.graph.io;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.TextInput;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** The known formats. A file that none of them recognises is a delimited table. */
final class GraphFormats {
  private static final GraphFormat TABLE = new TableFormat();

  // The first one that recognises a file reads it.
  private static final List<GraphFormat> ALL =
      List.of(
          new GraphmlReader.Format(),
          new TsplibXmlReader.Format(),
          new Refused(
              Xml::isXml, "this XML is neither GraphML nor TSPLIB's; export the graph as GraphML"),
          new Refused(
              Json::isObject, "this is JSON, which is no graph format; give a model with --model"),
          new TsplibReader.Format(),
          new DimacsReader.Format(),
          TABLE);

  private GraphFormats() {}

  /** A kind of file that holds no graph which could be read. */
  private record Refused(Predicate<TextInput> test, String message) implements GraphFormat {
    @Override
    public boolean recognises(TextInput input) {
      return test.test(input);
    }

    @Override
    public Graph read(TextInput input, ReadOptions options) {
      throw InputException.in(input.file(), message);
    }
  }

  private static GraphFormat of(TextInput input) {
    return ALL.stream().filter(format -> format.recognises(input)).findFirst().orElseThrow();
  }

  static boolean isTable(TextInput input) {
    return of(input).equals(TABLE);
  }

  /** The graph as the file has it: perhaps disconnected, and not yet rounded. */
  static Graph read(Path file, ReadOptions options) {
    TextInput input = new TextInput(file, options.notes);
    if (Lines.trim(input.head()).isEmpty()) {
      throw InputException.in(file, "the file is empty");
    }
    Graph graph =
        (options.layout == ReadOptions.Layout.AUTO ? of(input) : TABLE).read(input, options);
    if (graph.vertexCount() == 0) {
      throw InputException.in(file, "the graph has no vertices");
    }
    return graph;
  }
}
