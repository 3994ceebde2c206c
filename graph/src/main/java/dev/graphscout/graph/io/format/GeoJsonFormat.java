package dev.graphscout.graph.io.format;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.TextInput;
import java.util.Set;
import java.util.regex.Pattern;

/** GeoJSON: lines make a network, and points without lines a complete graph. */
final class GeoJsonFormat implements GraphFormat {
  private static final Pattern SIGN =
      Pattern.compile(
          "\"features\"\\s*:\\s*\\[|\"type\"\\s*:\\s*\"(Feature|(Multi)?(LineString|Point)\"|GeometryCollection)");
  // The routes of a routing service, TopoJSON and Esri's JSON hold geometries too.
  private static final Set<String> OTHERS =
      Set.of("routes", "trips", "matchings", "paths", "arcs", "geometryType");

  @Override
  public boolean recognises(TextInput input) {
    return JsonInput.shows(input, SIGN) && !JsonInput.hasKey(input, OTHERS);
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    return JsonInput.read(
        input,
        json -> {
          GeoJsonFeatures features = new GeoJsonFeatures(input.file(), options);
          ObjectNode rest = Json.MAPPER.createObjectNode();
          json.nextToken();
          // One feature is held at a time, so the memory does not grow with the properties.
          for (String field; (field = json.nextFieldName()) != null; ) {
            if (json.nextToken() == JsonToken.START_ARRAY && field.equals("features")) {
              while (json.nextToken() != JsonToken.END_ARRAY) {
                long line = json.currentTokenLocation().getLineNr();
                features.add(JsonInput.TREES.readTree(json), line);
              }
            } else {
              rest.set(field, JsonInput.TREES.readTree(json));
            }
          }
          if (rest.has("geometry") || rest.has("coordinates") || rest.has("geometries")) {
            features.add(
                rest.has("geometry") ? rest : Json.MAPPER.createObjectNode().set("geometry", rest),
                1);
          }
          return features.graph(rest.at("/crs/properties/name").asText(""));
        });
  }
}
