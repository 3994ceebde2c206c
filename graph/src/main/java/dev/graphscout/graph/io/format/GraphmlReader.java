package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Road;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Subgraph;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.EdgeCollector;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** Reads GraphML as OSMnx, NetworkX, igraph and Gephi write it. */
final class GraphmlReader {
  private static final Set<String> NUMERIC = Set.of("int", "long", "float", "double");

  private final Xml xml;
  private final ReadSettings options;
  private final Numbers numbers;
  private final Labels labels = new Labels();
  private final EdgeCollector edges;
  private final List<Key> keys = new ArrayList<>();
  private final Set<String> weightKeys = new HashSet<>();
  private final GraphmlMap map = new GraphmlMap();
  private final IntArrayList ends = new IntArrayList();
  private String defaultCost = "";

  private Direction usual = Direction.UNSTATED;
  private Direction direction = usual;
  private int node = -1;
  private int source = -1;
  private int target;
  private double cost;
  private boolean costed;
  private long edgeLine;
  private int edgeDepth;
  private int nodeDepth;
  private boolean inKey;
  private final BitSet groups = new BitSet();

  private record Key(String id, String name, String scope, String type, String fallback) {}

  static final class Format implements GraphFormat {
    @Override
    public boolean recognises(TextInput input) {
      return Xml.hasRoot(input, "graphml");
    }

    @Override
    public Graph read(TextInput input, ReadSettings options) {
      return Xml.read(input, xml -> new GraphmlReader(xml, options).read());
    }
  }

  private GraphmlReader(Xml xml, ReadSettings options) {
    this.xml = xml;
    this.options = options;
    numbers = options.plainNumbers();
    edges = new EdgeCollector(xml.file(), labels, options);
  }

  private Graph read() throws XMLStreamException {
    int graphs = 0;
    for (String element = xml.next(); !element.isEmpty(); element = xml.next()) {
      if (xml.depth() <= edgeDepth) {
        finishEdge();
      }
      node = xml.depth() <= nodeDepth ? -1 : node;
      inKey = element.equals("key") || (inKey && xml.depth() > 2);
      switch (element) {
        case "key" -> readKey();
        case "default" -> readDefault();
        case "graph" -> {
          InputException.require(
              xml.depth() > 2 || ++graphs == 1,
              "a second graph begins here; put each in its own file");
          if (node >= 0) {
            groups.set(node);
          }
          usual = stated("edgedefault", usual);
        }
        case "node" -> {
          finishEdge();
          node = labels.intern(xml.attribute("id"));
          nodeDepth = xml.depth();
        }
        case "edge" -> beginEdge();
        case "data" -> readData();
        case "hyperedge" ->
            throw new InputException("hyperedges are not supported; replace each with plain edges");
        default -> {}
      }
    }
    finishEdge();
    return graph();
  }

  private Direction stated(String attribute, Direction otherwise) {
    return switch (xml.attribute(attribute, "")) {
      case "directed", "true", "1" -> Direction.FORWARD;
      case "undirected", "false", "0" -> Direction.BOTH;
      default -> otherwise;
    };
  }

  private void readKey() {
    String id = xml.attribute("id");
    Key key =
        new Key(
            id,
            xml.attribute("attr.name", id),
            xml.attribute("for", "all"),
            xml.attribute("attr.type", ""),
            "");
    keys.add(key);
    map.key(id, key.name(), key.scope());
  }

  private void readDefault() throws XMLStreamException {
    Key key = keys.isEmpty() ? null : keys.get(keys.size() - 1);
    if (key != null && inKey) {
      keys.set(
          keys.size() - 1, new Key(key.id(), key.name(), key.scope(), key.type(), xml.ownText()));
    }
  }

  private void chooseWeight() {
    List<Key> onEdges =
        keys.stream()
            .filter(key -> key.scope().equals("edge") || key.scope().equals("all"))
            .toList();
    List<String> names = onEdges.stream().map(Key::name).distinct().toList();
    String wanted = options.weight;
    if (wanted == null) {
      wanted =
          Names.usualWeight(names, options.notesOn(xml.file()))
              .orElseGet(() -> onlyCandidate(onEdges));
    }
    for (Key key : onEdges) {
      if (Names.plain(key.name()).equals(Names.plain(wanted)) || key.id().equals(options.weight)) {
        weightKeys.add(key.id());
        defaultCost = key.fallback().isEmpty() ? defaultCost : key.fallback();
      }
    }
    InputException.require(!weightKeys.isEmpty(), EdgeAttributes.noSuchWeight(wanted, names));
  }

  private static String onlyCandidate(List<Key> onEdges) {
    List<Key> named = onEdges.stream().filter(key -> !Names.isIdentifier(key.name())).toList();
    List<String> numeric =
        named.stream()
            .filter(key -> NUMERIC.contains(key.type()))
            .map(Key::name)
            .distinct()
            .toList();
    List<String> candidates =
        numeric.isEmpty() ? named.stream().map(Key::name).distinct().toList() : numeric;
    InputException.require(candidates.size() == 1, Names.noWeight(candidates));
    return candidates.get(0);
  }

  private void beginEdge() {
    finishEdge();
    if (weightKeys.isEmpty() && !options.unweighted) {
      chooseWeight();
    } else if (weightKeys.isEmpty()) {
      keys.stream()
          .filter(key -> Names.WEIGHTS.contains(Names.plain(key.name())))
          .map(Key::id)
          .forEach(weightKeys::add);
    }
    node = -1;
    source = labels.intern(xml.attribute("source"));
    target = labels.intern(xml.attribute("target"));
    direction = stated("directed", usual);
    costed = options.unweighted;
    cost = 1;
    edgeLine = xml.line();
    edgeDepth = xml.depth();
  }

  private void readData() throws XMLStreamException {
    String key = xml.attribute("key", "");
    if (source >= 0 && weightKeys.contains(key)) {
      String text = xml.text();
      cost = options.unweighted && !Numbers.isClosed(text) ? cost : options.edgeCost(text, numbers);
      costed = true;
    } else if (source >= 0) {
      map.edgeData(ends.size() / 2, key, xml);
    } else if (node >= 0) {
      map.nodeData(node, key, xml);
    }
  }

  private void finishEdge() {
    if (source < 0) {
      return;
    }
    try {
      cost = costed ? cost : options.edgeCost(defaultCost, numbers);
    } catch (InputException e) {
      throw e.at(xml.file(), edgeLine);
    }
    edges.add(source, target, cost, direction);
    ends.add(source);
    ends.add(target);
    source = -1;
  }

  /**
   * A node that only holds a nested graph is a box in a drawing. One with an edge of its own stays.
   */
  private Graph graph() {
    if (usual == Direction.BOTH
        && options.directed
        && keys.stream().anyMatch(key -> key.name().equals("oneway"))) {
      options.note(
          xml.file(),
          "the file calls its edges undirected, so their 'oneway' has no known direction and is not"
              + " read; export the directed graph");
    }
    IntStream.range(0, groups.isEmpty() ? 0 : ends.size())
        .filter(i -> ends.getInt(i) != ends.getInt(i ^ 1))
        .forEach(i -> groups.clear(ends.getInt(i)));
    Coordinates places = map.coordinates(labels.size(), options.notesOn(xml.file()));
    SparseGraph graph =
        edges.graph(
            places, places != null && map.hasRoads() ? roads(map, ends, places.inDegrees()) : null);
    if (groups.isEmpty()) {
      return graph;
    }
    Subgraph part = Subgraph.of(graph.topology(), v -> !groups.get(v), edge -> true);
    return part.topology().withCosts(graph.costs());
  }

  private static IntFunction<Road> roads(GraphmlMap map, IntArrayList ends, boolean degrees) {
    return edge -> map.road(edge, ends.getInt(2 * edge), ends.getInt(2 * edge + 1), degrees);
  }
}
