package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.io.read.CostMatrix;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads TSPLIB's instances, and the graphs of VRPLIB's. Coordinates give their costs on demand. */
final class TsplibReader {
  static final String ASYMMETRIC =
      "this instance is asymmetric (ATSP); use --directed to keep its costs, or --merge min, mean"
          + " or max to make them undirected";
  private static final Pattern KEYWORD = Pattern.compile("([A-Za-z_]++)\\h*+:?+\\h*+(.*)");
  private static final Pattern TRIANGULAR = Pattern.compile("(UPPER|LOWER)_(DIAG_)?(ROW|COL)");

  private final Lines lines;
  private final ReadSettings options;
  private final Numbers numbers;
  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, String> fields = new HashMap<>();

  private boolean skipping;
  private Labels labels = new Labels();
  private double[][] points = {};
  private @Nullable CostMatrix matrix;

  private TsplibReader(Lines lines, ReadSettings options) {
    this.lines = lines;
    this.options = options;
    numbers = options.plainNumbers();
  }

  static final class Format implements GraphFormat {
    private static final Pattern KEYWORDS =
        Pattern.compile(
            "(?im)^\\h*+((DIMENSION|EDGE_WEIGHT_TYPE)\\h*+:|(NODE_COORD|EDGE_WEIGHT|TOUR)_SECTION)");

    @Override
    public boolean recognises(TextInput input) {
      return KEYWORDS.matcher(input.head()).find();
    }

    @Override
    public Graph read(TextInput input, ReadSettings options) {

      return input.parse(lines -> new TsplibReader(lines, options).read(input.file()));
    }
  }

  static boolean admitsAsymmetry(ReadSettings options) {
    return options.directed || options.merge != null;
  }

  private Graph read(Path file) {
    for (String line;
        (line = lines.next()) != null && !Lines.trim(line).equalsIgnoreCase("EOF"); ) {
      Matcher keyword = KEYWORD.matcher(Lines.trim(line));
      if (keyword.matches()) {
        skipping = false;
        readKeyword(keyword.group(1).toUpperCase(Locale.ROOT), keyword.group(2));
      } else if (!skipping) {
        tokens.addAll(Lines.words(line));
        if (!tokens.isEmpty() && !Numbers.isNumeric(tokens.getFirst())) {
          tokens.clear();
        }
      }
      InputException.require(
          tokens.isEmpty(),
          "these numbers belong to no section; check DIMENSION and EDGE_WEIGHT_FORMAT");
    }
    if (isRouting()) {
      options.note(
          file, "only the graph is read; demands, capacities, depots and time windows are ignored");
    }
    String type = field("EDGE_WEIGHT_TYPE");
    Coordinates map =
        points.length == 0
            ? null
            : type.equals("GEO")
                ? Coordinates.ofDegrees(
                    TsplibCosts.degrees(points[1]), TsplibCosts.degrees(points[0]))
                : new Coordinates(points[0], points[1]);
    if (type.equals("EXPLICIT")) {
      if (matrix == null) {
        throw new InputException("EDGE_WEIGHT_SECTION is missing; the file may be truncated");
      }
      InputException.require(!matrix.isAsymmetric() || admitsAsymmetry(options), ASYMMETRIC);
      return matrix.graph(file, Labels.numbered(1, dimension()), map);
    }
    InputException.require(map != null, "NODE_COORD_SECTION is missing; the file may be truncated");
    return new CompleteGraph(
        labels, TsplibCosts.of(type, points[0], points[1], points[2]), map, true);
  }

  private void readKeyword(String keyword, String value) {
    if (keyword.endsWith("_SECTION")) {
      tokens.addAll(Lines.words(value));
      switch (keyword) {
        case "NODE_COORD_SECTION" ->
            readPoints(
                field("EDGE_WEIGHT_TYPE").endsWith("3D")
                    || "THREED_COORDS".equals(fields.get("NODE_COORD_TYPE")),
                true);
        case "DISPLAY_DATA_SECTION" ->
            readPoints(false, points.length == 0 && field("EDGE_WEIGHT_TYPE").equals("EXPLICIT"));
        case "EDGE_WEIGHT_SECTION" -> readMatrix();
        default -> {
          InputException.require(
              isRouting(), keyword + " is not supported; only plain TSP instances are");
          skipping = true;
          tokens.clear();
        }
      }
      return;
    }
    String word = Lines.words(value).stream().findFirst().orElse("").toUpperCase(Locale.ROOT);
    InputException.require(
        !keyword.equals("DIMENSION") || !fields.containsKey(keyword), "DIMENSION is given twice");
    fields.put(keyword, word);
    if (keyword.equals("DIMENSION")) {
      dimension();
    } else if (keyword.equals("TYPE") && word.equals("ATSP")) {
      InputException.require(admitsAsymmetry(options), ASYMMETRIC);
    } else if (keyword.equals("TYPE") && !word.equals("TSP") && !isRouting()) {
      throw new InputException(
          "TYPE "
              + InputException.quote(word)
              + " is not supported; "
              + (word.equals("TOUR") ? "give a tour with --tour" : "only TSP, ATSP and VRP are"));
    }
  }

  private boolean isRouting() {
    return fields.getOrDefault("TYPE", fields.containsKey("CAPACITY") ? "VRP" : "").contains("VRP");
  }

  private int dimension() {
    return (int) Numbers.whole(field("DIMENSION"), 1, Limits.VERTICES, "DIMENSION");
  }

  private String field(String keyword) {
    String value = fields.get(keyword);
    if (value == null) {
      throw new InputException(keyword + " is missing; put it before the data");
    }
    return value;
  }

  private void readPoints(boolean spatial, boolean keep) {
    Labels names = new Labels();
    List<DoubleArrayList> axes = Stream.generate(DoubleArrayList::new).limit(3).toList();
    for (int i = 0, n = dimension(); i < n; i++) {
      String name = Long.toString(Numbers.whole(token(), 0, Integer.MAX_VALUE, "a node's number"));
      if (names.intern(name) != i) {
        throw new InputException("node " + name + " appears twice");
      }
      for (int axis = 0; axis < 3; axis++) {
        String token = axis < 2 || spatial ? token() : "0";
        double value = numbers.parse(token);
        if (!Limits.isCost(Math.abs(value) * 10)) {
          throw new InputException(InputException.quote(token) + " is no coordinate");
        }
        axes.get(axis).add(value);
      }
      InputException.require(
          tokens.isEmpty() || tokens.size() > 2,
          "this node has more coordinates than EDGE_WEIGHT_TYPE allows");
    }
    if (keep) {
      labels = names;
      points = axes.stream().map(DoubleArrayList::toDoubleArray).toArray(double[][]::new);
    }
  }

  private void readMatrix() {
    String format = field("EDGE_WEIGHT_FORMAT");
    boolean full = format.equals("FULL_MATRIX");
    InputException.require(
        full || TRIANGULAR.matcher(format).matches(),
        "EDGE_WEIGHT_FORMAT " + InputException.quote(format) + " is not a matrix form of TSPLIB");
    // The upper half by columns is the lower half by rows.
    boolean lower = !full && format.startsWith("LOWER") == format.endsWith("ROW");
    int diagonal = format.contains("DIAG") ? 1 : 0;
    int n = dimension();
    CostMatrix costs = new CostMatrix(n, lower, options);
    for (int i = 0; i < n; i++) {
      for (int j = full || lower ? 0 : i + 1 - diagonal; j < (lower ? i + diagonal : n); j++) {
        String token = token();
        costs.put(i, j, i == j ? 0 : options.cost(token, numbers));
      }
    }
    matrix = costs;
  }

  private String token() {
    while (tokens.isEmpty()) {
      String line = lines.next();
      if (line == null || Lines.trim(line).equals("EOF") || line.contains("_SECTION")) {
        throw new InputException(
            "the data ends before DIMENSION "
                + field("DIMENSION")
                + " is reached; the file may be truncated");
      }
      tokens.addAll(line.startsWith("#") ? List.of() : Lines.words(line));
    }
    return tokens.removeFirst();
  }
}
