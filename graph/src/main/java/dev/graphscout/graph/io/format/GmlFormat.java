package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.Places;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * GML, as NetworkX, igraph, Gephi and the Topology Zoo write it. JGraphT's importer is not used: it
 * holds the whole parse tree, and cannot name the line of a bad cost.
 */
final class GmlFormat implements GraphFormat {
  private static final Pattern SIGN = Pattern.compile("(?im)^\\h*graph\\s*\\[");
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*+\"?|[\\[\\]]|[^\\s\\[\\]\"]++");
  private static final Pattern ENTITY = Pattern.compile("&#(\\d{1,5});");

  @Override
  public boolean recognises(TextInput input) {
    return !Xml.isXml(input) && SIGN.matcher(input.head()).find();
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    try (Lines lines = input.lines()) {
      Parser parser = new Parser(new EdgeAttributes(input.file(), options), lines);
      lines.forEach(parser::line);
      if (!parser.blocks.isEmpty() || !parser.pending.isEmpty()) {
        throw lines.error("a bracket or a quote is never closed; the file may be truncated");
      }
      return parser.graph(options.notesOn(input.file()));
    }
  }

  private static final class Parser {
    private final EdgeAttributes attributes;
    private final Lines lines;
    private final List<String> blocks = new ArrayList<>();
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Labels ids = new Labels();
    private final Map<Integer, String> labels = new HashMap<>();
    private final IntArrayList ends = new IntArrayList();
    private final Places places = new Places();
    private boolean degrees;
    // GML is undirected unless it says otherwise.
    private Direction direction = Direction.BOTH;
    private int graphs;
    private String key = "";

    // A string that goes on in the next line.
    private String pending = "";

    Parser(EdgeAttributes attributes, Lines lines) {
      this.attributes = attributes;
      this.lines = lines;
    }

    void line(String line) {
      if (pending.isEmpty() && line.startsWith("#")) {
        return;
      }
      InputException.require(pending.length() < 100_000, "a quote is never closed");
      Matcher token = TOKEN.matcher(pending + line);
      pending = "";
      while (token.find()) {
        String text = token.group();
        if (text.startsWith("\"") && (text.length() == 1 || !text.endsWith("\""))) {
          pending = text + " ";
        } else {
          token(text);
        }
      }
    }

    private void token(String text) {
      if (text.equals("[")) {
        InputException.require(blocks.size() < Limits.NESTING, "the brackets nest past the limit");
        InputException.require(
            !blocks.isEmpty() || !key.equalsIgnoreCase("graph") || ++graphs == 1,
            "a second graph begins here; put each in its own file");
        blocks.add(key.toLowerCase(Locale.ROOT));
        if (blocks.size() == 2) {
          values.clear();
        }
        key = "";
      } else if (text.equals("]")) {
        InputException.require(
            !blocks.isEmpty() && key.isEmpty(),
            "this bracket closes nothing, or a key lacks its value");
        String block = blocks.remove(blocks.size() - 1);
        if (blocks.size() == 1 && block.equals("node")) {
          node();
        } else if (blocks.size() == 1 && block.equals("edge")) {
          edge();
        }
      } else if (key.isEmpty()) {
        key = text;
      } else {
        if (blocks.size() == 1 && key.equalsIgnoreCase("directed")) {
          direction = unquoted(text).matches("(?i)1|true") ? Direction.FORWARD : Direction.BOTH;
        }
        // Of a nested block, only a node's drawn position counts.
        if (blocks.size() == 2
            || (blocks.size() == 3 && blocks.get(1).equals("node") && key.matches("[xy]"))) {
          values.putIfAbsent(Names.plain(key), unquoted(text));
        }
        key = "";
      }
    }

    private static String unquoted(String text) {
      return !text.startsWith("\"")
          ? text
          : ENTITY
              .matcher(text.substring(1, text.length() - 1))
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1)))))
              .replace("&quot;", "\"")
              .replace("&amp;", "&");
    }

    private int vertex(String field) {
      String id = values.remove(field);
      if (id == null) {
        throw new InputException("the block that ends here lacks its '" + field + "'");
      }
      return ids.intern(id);
    }

    private void node() {
      int vertex = vertex("id");
      InputException.require(
          labels.put(vertex, values.getOrDefault("label", "")) == null,
          "two nodes have the id " + InputException.quote(ids.get(vertex)));
      Names.axes(values.keySet())
          .ifPresent(
              axes -> {
                degrees = Names.areDegrees(axes);
                places.set(
                    vertex,
                    Numbers.plain(values.getOrDefault(axes.get(0), "")),
                    Numbers.plain(values.getOrDefault(axes.get(1), "")));
              });
    }

    private void edge() {
      ends.add(vertex("source"));
      ends.add(vertex("target"));
      attributes.add(values, lines.number());
    }

    Graph graph(Consumer<String> notes) {
      int n = ids.size();
      List<String> names = IntStream.range(0, n).mapToObj(v -> labels.getOrDefault(v, "")).toList();
      boolean named = !names.contains("") && names.stream().distinct().count() == n;
      if (!named && names.stream().anyMatch(name -> !name.isEmpty())) {
        notes.accept("some nodes lack a label or share one, so their ids are used");
      }
      return attributes
          .edges(named ? Labels.of(names) : ids, ends, attributes.costs(), edge -> direction)
          .graph(places.first(n, degrees && places.fitDegrees(n)));
    }
  }
}
