package dev.graphscout.graph.io.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.Lines;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Finds the tables in a routing service's JSON. OSRM, openrouteservice, GraphHopper and VROOM give
 * an array of rows for each quantity, Google an object for each pair, and Valhalla either.
 */
final class RoutingTables {
  // In order of preference. GraphHopper's "times" come late, since its distances were always read.
  private static final List<String> QUANTITIES =
      Lines.words(
          "durations duration time duration_in_traffic staticDuration distances distance"
              + " distanceMeters times costs weights matrix");

  /** The keys that mark such JSON at its top level. */
  static final Set<String> KEYS =
      Set.copyOf(
          Lines.words(
              "durations distances times weights matrix matrices solution sources_to_targets"
                  + " origin_addresses"));

  private RoutingTables() {}

  /** The tables by name, the likeliest first. A cell is empty if there is no route. */
  static Map<String, List<List<String>>> of(JsonNode reply) {
    Map<String, JsonNode> holders = new LinkedHashMap<>();
    JsonNode profiles = reply.path("matrices");
    profiles
        .properties()
        .forEach(
            each -> holders.put(profiles.size() > 1 ? each.getKey() + "." : "", each.getValue()));
    holders.putIfAbsent(
        "",
        Stream.of(reply.path("solution"), reply.path("sources_to_targets"))
            .filter(JsonNode::isObject)
            .findFirst()
            .orElse(reply));
    List<List<JsonNode>> pairs = pairs(reply);
    Map<String, List<List<String>>> tables = new LinkedHashMap<>();
    for (String name : QUANTITIES) {
      holders.forEach(
          (profile, holder) -> {
            JsonNode rows = holder.path(name);
            if (rows.path(0).isArray()) {
              tables.put(
                  profile + name,
                  view(rows.size(), u -> view(rows.get(u).size(), v -> text(rows.get(u).path(v)))));
            }
          });
      if (pairs.stream().flatMap(List::stream).anyMatch(pair -> pair.has(name))) {
        tables.put(
            name,
            view(
                pairs.size(),
                u -> view(pairs.get(u).size(), v -> cell(pairs.get(u).get(v), name))));
      }
    }
    return tables;
  }

  /** The object of each pair, by rows. */
  private static List<List<JsonNode>> pairs(JsonNode reply) {
    JsonNode rows = reply.has("rows") ? reply.get("rows") : reply.path("sources_to_targets");
    if (rows.path(0).isArray() || rows.path(0).has("elements")) {
      return rows.valueStream()
          .map(row -> (row.isArray() ? row : row.path("elements")).valueStream().toList())
          .toList();
    }
    JsonNode list = reply.isArray() ? reply : rows;
    int n = list.isArray() ? (int) Math.sqrt(list.size()) : 0;
    // They come in any order, and an index of 0 may be left out.
    Map<List<Integer>, JsonNode> found = new LinkedHashMap<>();
    for (int k = 0; list.isArray() && k < list.size(); k++) {
      JsonNode pair = list.get(k);
      int u = index(pair, "originIndex origin_index from_index");
      int v = index(pair, "destinationIndex destination_index to_index");
      InputException.require(
          Math.min(u, v) >= 0 && Math.max(u, v) < n && found.put(List.of(u, v), pair) == null,
          "the table is not square, or a pair comes twice; ask for the whole table, with both"
              + " indices of each pair");
    }
    return view(n, u -> view(n, v -> found.getOrDefault(List.of(u, v), list.path(-1))));
  }

  private static int index(JsonNode pair, String keys) {
    return Lines.words(keys).stream().mapToInt(key -> pair.path(key).asInt()).sum();
  }

  private static String cell(JsonNode pair, String name) {
    String condition = pair.path("condition").asText();
    if (condition.equals("ROUTE_NOT_FOUND") || pair.path("status").path("code").asInt() != 0) {
      return "";
    }
    JsonNode value = pair.path(name);
    if (value.isMissingNode() && pair.has("duration") && name.equals("duration_in_traffic")) {
      return cell(pair, "duration");
    }
    // Google's newer service leaves out a distance of 0, and writes a time as 160s.
    return value.isMissingNode() && condition.equals("ROUTE_EXISTS")
        ? "0"
        : text(value.isObject() ? value.path("value") : value).replaceFirst("(?<=\\d)s$", "");
  }

  private static String text(JsonNode value) {
    return value.isNull() || value.isMissingNode()
        ? ""
        : value.isValueNode() ? value.asText() : value.toString();
  }

  /** Older versions of Valhalla wrap a list in another. */
  static Stream<JsonNode> flat(JsonNode item) {
    return item.isArray() ? item.valueStream() : Stream.of(item);
  }

  /** A list that makes its items on demand, since only one table is read. */
  private static <T> List<T> view(int size, IntFunction<T> item) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return item.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
