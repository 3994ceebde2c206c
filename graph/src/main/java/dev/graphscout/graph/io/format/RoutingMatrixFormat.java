package dev.graphscout.graph.io.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.read.CostMatrix;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.Places;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.read.ZeroCosts;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The matrix of a routing service, between places that are both its sources and its targets. */
final class RoutingMatrixFormat implements GraphFormat {
  private static final Pattern ELEMENTS =
      Pattern.compile("^\\s*\\[\\s*\\{[^\\[]*\"(origin|destination)_?[Ii]ndex\"");
  // A way from a place to itself may cost a little, if the two were snapped to different roads.
  private static final double MOST_ON_DIAGONAL = 0.1;

  @Override
  public boolean recognises(TextInput input) {
    return ELEMENTS.matcher(input.head()).find() || JsonInput.hasKey(input, RoutingTables.KEYS);
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    return JsonInput.read(
        input, json -> graph(JsonInput.TREES.readTree(json), options, input.file()));
  }

  private static Graph graph(JsonNode reply, ReadSettings options, Path file) {
    Map<String, List<List<String>>> tables = RoutingTables.of(reply);
    InputException.require(
        !tables.isEmpty(),
        "this JSON holds no matrix of times or distances"
            + Stream.of("error_message", "message", "status")
                .map(reply::path)
                .filter(JsonNode::isTextual)
                .map(text -> "; it says " + InputException.quote(text.asText()))
                .findFirst()
                .orElse(""));
    String table = chosen(List.copyOf(tables.keySet()), options, file);
    String units = reply.path("units").asText(reply.at("/metadata/query/units").asText());
    if (table.startsWith("distance") && units.matches("mi|miles")) {
      options.note(file, "its distances are in miles, and are not converted");
    }
    List<List<String>> rows = tables.getOrDefault(table, List.of());
    int n = rows.size();
    InputException.require(
        rows.stream().allMatch(row -> row.size() == n),
        "the table is not square; ask for the whole table, with the same sources and targets");
    List<List<Double>> sources = places(reply, "sources");
    List<List<Double>> targets = places(reply, reply.has("targets") ? "targets" : "destinations");
    List<String> addresses = texts(reply, "origin_addresses");
    InputException.require(
        agree(sources, targets) && agree(addresses, texts(reply, "destination_addresses")),
        "the sources are not the destinations; ask for the whole table");
    Numbers numbers = options.plainNumbers();
    CostMatrix costs = costs(rows, numbers, options);
    int estimated = reply.path("fallback_speed_cells").size();
    if (estimated > 0) {
      options.note(
          file,
          Figures.count(estimated)
              + " cells have no route, and were estimated from the straight distance");
    }
    Places places = new Places();
    for (int v = 0; v < sources.size(); v++) {
      places.set(v, sources.get(v).get(0), sources.get(v).get(1));
    }
    Labels labels =
        addresses.size() == n
            ? Names.pointLabels(addresses, options.notesOn(file))
            : Labels.numbered(0, n);
    Graph graph =
        costs.graph(file, labels, places.first(n, places.fitDegrees(n), options.notesOn(file)));
    if (numbers.zeros() > 0) {
      ZeroCosts.note(file, options, numbers.zeros(), " off the diagonal");
      ZeroCosts.requirePriced(file, options, graph);
    }
    return graph;
  }

  private static List<String> texts(JsonNode reply, String key) {
    return reply.path(key).valueStream().map(JsonNode::asText).toList();
  }

  private static <T> boolean agree(List<T> sources, List<T> targets) {
    return sources.isEmpty() || targets.isEmpty() || sources.equals(targets);
  }

  private static CostMatrix costs(List<List<String>> rows, Numbers numbers, ReadSettings options) {
    int n = rows.size();
    CostMatrix costs = new CostMatrix(n, false, options);
    double diagonal = 0;
    double others = 0;
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        String cell = rows.get(u).get(v);
        if (cell.isEmpty()) {
          costs.bar(u, v);
        } else if (u == v) {
          diagonal += Numbers.plain(cell) > 0 && !options.isMissing(cell) ? Numbers.plain(cell) : 0;
        } else {
          double cost = options.cost(cell, numbers);
          others += Double.isNaN(cost) ? 0 : cost;
          costs.put(u, v, cost);
        }
      }
    }
    InputException.require(
        diagonal * (n - 1) <= MOST_ON_DIAGONAL * others,
        "the diagonal is not 0, so the rows and the columns are different places; ask for the"
            + " whole table, with the same sources and targets");
    return costs;
  }

  /** The table that --weight names, or else the first. VROOM has tables for each profile. */
  private static String chosen(List<String> names, ReadSettings options, Path file) {
    String weight = options.weight;
    List<String> fitting =
        names.stream()
            .filter(
                name ->
                    weight == null
                        || quantity(name).equals(quantity(weight))
                        || quantity(withoutProfile(name)).equals(quantity(weight)))
            .toList();
    if (fitting.isEmpty()) {
      throw new InputException(
          "there is no table "
              + InputException.quote(String.valueOf(weight))
              + "; --weight chooses among "
              + Names.list(names));
    }
    String first = fitting.get(0);
    List<String> profiles =
        fitting.stream()
            .filter(name -> withoutProfile(name).equals(withoutProfile(first)))
            .toList();
    if (profiles.size() > 1) {
      throw new InputException("there is a table for each of several profiles")
          .settledBy(profiles.stream().map(name -> List.of("--weight", name)).toList());
    }
    if (weight == null && names.size() > 1) {
      options.note(
          file,
          "took the costs from "
              + InputException.quote(first)
              + "; --weight "
              + String.join(" or ", names.subList(1, names.size())).replaceAll("\\p{Cc}", "?")
              + " takes the others");
    }
    return first;
  }

  private static String withoutProfile(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static String quantity(String name) {
    return Names.plain(name).replaceFirst("(meter)?s$", "").replace("time", "duration");
  }

  /** Each place's longitude and latitude, which are NaN where it has none. */
  private static List<List<Double>> places(JsonNode reply, String key) {
    return reply
        .path(key)
        .valueStream()
        .flatMap(RoutingTables::flat)
        .filter(place -> place.isObject() || place.isNull())
        .map(
            place ->
                place.has("lon")
                    ? List.of(place.path("lon"), place.path("lat"))
                    : List.of(place.path("location").path(0), place.path("location").path(1)))
        .map(axes -> axes.stream().map(axis -> axis.asDouble(Double.NaN)).toList())
        .toList();
  }
}
