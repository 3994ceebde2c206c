package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.read.EdgeCollector;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.table.TableFormat;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.TextInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The known formats. A file that none of them recognises is a delimited table. */
public final class GraphFormats {
  private static final Pattern OVERPASS =
      Pattern.compile("\"osm3s\"|\"elements\"\\s*:\\s*\\[\\s*(]|\\{\\s*\"type\")");
  private static final Set<String> MODEL = Set.of("card", "parameters");
  private static final Pattern JSON_LIST =
      Pattern.compile("^\\s*\\[\\s*(\\{\\s*\"|\\[\\s*[\\d\"n])");
  private static final GraphFormat TABLE = new TableFormat();

  // The first one that recognises a file reads it: TNTP begins like XML. The formats of other
  // modules come between the two lists.
  private static final List<GraphFormat> PLAIN =
      List.of(
          new TntpFormat(),
          new GraphmlReader.Format(),
          new TsplibXmlFormat(),
          new RoutingMatrixFormat(),
          new GeoJsonFormat(),
          new MatrixMarketFormat(),
          new MovingAiFormat(),
          new GmlFormat(),
          new NetworkxFormat());
  private static final List<GraphFormat> LAST =
      List.of(
          new Refused(
              input -> input.isBinary() || Xml.hasRoot(input, "osm"),
              "this is no text, or it is OpenStreetMap data, which needs graphscout-formats on the"
                  + " class path"),
          new Refused(
              Xml::isXml,
              "this XML is not GraphML, OpenStreetMap's or TSPLIB's; export the graph as GraphML"),
          new Refused(
              GraphFormats::isOverpass,
              "this is JSON from Overpass; ask it for XML, with [out:xml]"),
          new Refused(
              input -> Json.isObject(input) || JSON_LIST.matcher(input.head()).find(),
              "this JSON is damaged, or is neither GeoJSON nor a routing service's matrix; see"
                  + " whether the service replied with an error, give a model with --model, or"
                  + " export the graph as GraphML"),
          new TsplibReader.Format(),
          new DimacsReader.Format(),
          TABLE);

  private GraphFormats() {}

  /** The formats of other modules. The class path is searched once, when they are first needed. */
  private static final class Provided {
    static final List<GraphFormat> FORMATS =
        ServiceLoader.load(GraphFormat.class, GraphFormat.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList();
  }

  /** A kind of file that holds no graph which could be read. */
  private record Refused(Predicate<TextInput> test, String message) implements GraphFormat {
    @Override
    public boolean recognises(TextInput input) {
      return test.test(input);
    }

    @Override
    public Graph read(TextInput input, ReadSettings options) {
      throw InputException.in(input.file(), message);
    }
  }

  private static boolean isOverpass(TextInput input) {
    return JsonInput.shows(input, OVERPASS) && JsonInput.hasKey(input, Set.of("osm3s", "elements"));
  }

  private static GraphFormat of(TextInput input) {
    if (input.isWorkbook()) {
      return TABLE;
    }
    return first(input.isBinary() ? List.of() : PLAIN, input)
        .or(() -> first(Provided.FORMATS, input))
        .or(() -> first(LAST, input))
        .orElseThrow();
  }

  private static Optional<GraphFormat> first(List<GraphFormat> formats, TextInput input) {
    return formats.stream().filter(format -> format.recognises(input)).findFirst();
  }

  /** Whether a file is GraphScout's own JSON and holds no graph, and so may be a model. */
  public static boolean isOtherJson(Path file, ReadSettings options) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    TextInput input = options.quiet().open(file);
    return !input.isWorkbook()
        && !input.isBinary()
        // This spares a large table the search for its encoding.
        && input.magic().contains("{")
        && Json.isObject(input)
        && (input.head().contains("\"graphscout-") || JsonInput.hasKey(input, MODEL))
        && of(input) instanceof Refused;
  }

  /** A file and those that are read with it, such as the image of a ROS map. */
  public static List<Path> withCompanions(Path file) {
    List<Path> files = new ArrayList<>(List.of(file));
    try {
      if (Files.isRegularFile(file)) {
        TextInput input = new TextInput(file, note -> {});
        files.addAll(of(input).companions(input));
      }
    } catch (InputException e) {
      // What cannot be read names no other file, and is refused where it is read.
      return List.of(file);
    }
    return files;
  }

  static boolean isSample(TextInput input) {
    return of(input).isSample();
  }

  static boolean isTable(TextInput input) {
    return of(input).equals(TABLE);
  }

  /** The connected graph of a file, with its costs rounded. */
  public static Graph readConnected(Path file, ReadSettings options) {
    Graph graph = options.connected(file, read(file, options));
    if (options.unweighted) {
      return graph.mapCosts(cost -> 1);
    }
    return options.rounding == ReadOptions.Rounding.NONE ? graph : graph.mapCosts(options::rounded);
  }

  /**
   * The graph of a file, of the kind that was asked for: perhaps disconnected, and not yet rounded.
   */
  static Graph read(Path file, ReadSettings options) {
    TextInput input = options.open(file);
    if (!input.isBinary() && Lines.trim(input.head()).isEmpty()) {
      throw InputException.in(file, "the file is empty");
    }
    GraphFormat format = options.layout == ReadOptions.Layout.AUTO ? of(input) : TABLE;
    BiConsumer<String, Boolean> noteIfIgnored =
        (option, given) -> {
          if (given && !format.options().contains(option)) {
            options.note(file, "--" + option + " has no effect on this kind of file");
          }
        };
    noteIfIgnored.accept("bbox", options.box != null);
    noteIfIgnored.accept("cell", options.cell > 1);
    noteIfIgnored.accept("network", options.network != null);
    noteIfIgnored.accept("weight", options.weight != null);
    noteIfIgnored.accept("sheet", options.text.sheet() != null && !input.isWorkbook());
    Graph graph = format.read(input, options);
    if (graph.vertexCount() == 0) {
      throw InputException.in(file, "the graph has no vertices");
    }
    BitSet unplaced = graph.coordinates().map(Coordinates::unplaced).orElseGet(BitSet::new);
    if (!unplaced.isEmpty()) {
      options.note(
          file,
          "there are no coordinates for "
              + Figures.count(unplaced.cardinality())
              + " of the vertices, such as "
              + InputException.quote(graph.label(unplaced.nextSetBit(0)))
              + "; the others keep theirs");
    }
    return EdgeCollector.convert(graph, file, options);
  }
}
