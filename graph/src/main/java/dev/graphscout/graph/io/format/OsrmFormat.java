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
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The reply of OSRM's table service. Vertices count from 0, and null means no route. */
final class OsrmFormat implements GraphFormat {
  private static final Pattern SIGN =
      Pattern.compile("\"(durations|distances|sources|destinations)\"\\s*:\\s*\\[\\s*[\\[{]");

  @Override
  public boolean recognises(TextInput input) {
    return JsonInput.shows(input, SIGN);
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    return JsonInput.read(
        input, json -> graph(JsonInput.TREES.readTree(json), options, input.file()));
  }

  private static Graph graph(JsonNode reply, ReadSettings options, Path file) {
    String name =
        options.weight != null
            ? Names.plain(options.weight).replaceAll("s?$", "") + "s"
            : reply.has("durations") ? "durations" : "distances";
    JsonNode rows = reply.path(name);
    InputException.require(
        rows.isArray() && !rows.isEmpty(),
        "this OSRM reply has no table "
            + InputException.quote(name)
            + "; --weight chooses durations or distances");
    if (options.weight == null && reply.has("durations") && reply.has("distances")) {
      options.note(file, "took the costs from 'durations'; --weight distances takes the others");
    }
    InputException.require(
        !reply.has("sources")
            || !reply.has("destinations")
            || reply
                .get("sources")
                .findValues("location")
                .equals(reply.get("destinations").findValues("location")),
        "the sources are not the destinations; ask OSRM for the whole table");
    int n = rows.size();
    CostMatrix costs = new CostMatrix(n, false, options);

    Numbers numbers = options.plainNumbers();
    Places places = new Places();
    for (int u = 0; u < n; u++) {
      InputException.require(
          rows.get(u).isArray() && rows.get(u).size() == n,
          "the table is not square; ask OSRM for the whole table");
      for (int v = 0; v < n; v++) {
        JsonNode cell = rows.get(u).get(v);
        if (cell.isNull()) {
          costs.bar(u, v);
        }
        costs.put(u, v, cell.isNull() ? Double.NaN : options.cost(cell.asText(), numbers));
      }
      JsonNode location = reply.path("sources").path(u).path("location");
      places.set(u, location.path(0).asDouble(Double.NaN), location.path(1).asDouble(Double.NaN));
    }
    return costs.graph(file, Labels.numbered(0, n), places.first(n, places.fitDegrees(n)));
  }
}
