package dev.graphscout.graph.io.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.TextInput;
import java.io.IOException;
import java.io.Reader;
import java.util.Set;
import java.util.regex.Pattern;

/** Parses a JSON file, and gives each refusal its line. */
final class JsonInput {
  /** Reads one value in the middle of a file. */
  static final ObjectReader TREES =
      Json.MAPPER.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private JsonInput() {}

  interface Parser {
    Graph parse(JsonParser json) throws IOException;
  }

  /** Whether a file is a JSON object, not one of ours, whose beginning matches. */
  static boolean shows(TextInput input, Pattern sign) {
    return Json.isObject(input)
        && !input.head().contains("\"graphscout-")
        && sign.matcher(input.head()).find();
  }

  /**
   * Whether a file is a JSON object, not one of ours or GeoJSON, with one of these keys at its top
   * level. A key of a nested object may be anything that its author liked.
   */
  static boolean hasKey(TextInput input, Set<String> keys) {
    if (!Json.isObject(input) || input.head().contains("\"graphscout-")) {
      return false;
    }
    try (Reader reader = input.reader();
        JsonParser json =
            Json.MAPPER.createParser(reader).enable(JsonParser.Feature.ALLOW_COMMENTS)) {
      json.nextToken();
      // GeoJSON may have members of any name before its own.
      boolean features = input.head().contains("\"Feature");
      boolean mayBeGeoJson = features || input.head().contains("\"coordinates\"");
      boolean found = false;
      for (String key; (key = json.nextFieldName()) != null; ) {
        json.nextToken();
        if ((features && key.equals("features"))
            || (key.equals("type")
                && String.valueOf(json.getText()).matches("Feature|(Multi)?(LineString|Point)"))) {
          return false;
        }
        found |= keys.contains(key);
        if (found && !mayBeGeoJson) {
          return true;
        }
        json.skipChildren();
      }
      return found;
    } catch (JsonProcessingException e) {
      return false;
    } catch (IOException e) {
      throw TextInput.unreadable(input.file(), e);
    }
  }

  static Graph read(TextInput input, Parser parser) {
    try (Reader reader = input.reader();
        JsonParser json = Json.MAPPER.createParser(reader)) {
      try {
        Graph graph = parser.parse(json);
        InputException.require(
            json.nextToken() == null,
            "more follows the first JSON object; put all features into one FeatureCollection");
        return graph;
      } catch (InputException e) {
        throw e.at(input.file(), json.currentLocation().getLineNr());
      }
    } catch (JsonProcessingException e) {
      throw InputException.at(
          input.file(),
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr()),
          Json.problem(e) + "; export it again");
    } catch (IOException e) {
      throw TextInput.unreadable(input.file(), e);
    }
  }
}
