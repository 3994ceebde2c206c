package dev.graphscout.formats.osm;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.format.Xml;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Goes once through OpenStreetMap's XML. */
final class OsmXmlScanner {
  private OsmXmlScanner() {}

  static void scan(TextInput input, OsmHandler handler) {
    Xml.read(input, xml -> elements(xml, handler));
  }

  private static boolean elements(Xml xml, OsmHandler handler) throws XMLStreamException {
    Map<String, String> tags = new HashMap<>();
    LongArrayList nodes = new LongArrayList();
    // The way or the node whose children are being read, or else nothing.
    String open = "";
    long id = 0;
    List<String> last = List.of("", "", "");
    while (true) {
      String element = xml.next();
      if (element.isEmpty() || xml.depth() <= 2) {
        if (open.equals("way")) {
          handler.way(id, tags, nodes.toLongArray());
        } else if (tags.containsKey("barrier")) {
          handler.barrier(id, tags);
        }
        if (element.isEmpty()) {
          return true;
        }
        tags.clear();
        nodes.clear();
        // A history file lists an object's versions one after another.
        List<String> object =
            List.of(element, xml.attribute("id", ""), xml.attribute("version", ""));
        InputException.require(
            !object.get(1).equals(last.get(1))
                || !element.equals(last.get(0))
                || object.equals(last),
            OsmHandler.HISTORY);
        last = object;
        // Editors keep what was deleted, and mark it.
        boolean exists =
            !xml.attribute("action", "").equals("delete")
                && !xml.attribute("visible", "").equals("false");
        open = exists && (element.equals("way") || element.equals("node")) ? element : "";
        if (open.equals("node")) {
          id = id(xml, "id");
          place(xml, id, handler);
        } else if (open.equals("way")) {
          id = object.get(1).isEmpty() ? OsmHandler.NO_ID : id(xml, "id");
        }
        InputException.require(
            !element.equals("remark") || !xml.text().contains("error"),
            "the server reported an error here, so the extract is incomplete; download it again");
      } else if (!open.isEmpty() && element.equals("tag")) {
        tags.put(xml.attribute("k"), xml.attribute("v"));
      } else if (open.equals("way") && element.equals("nd")) {
        nodes.add(id(xml, "ref"));
        // Overpass can give a way's positions in place.
        place(xml, id(xml, "ref"), handler);
      }
    }
  }

  private static void place(Xml xml, long id, OsmHandler handler) {
    if (!xml.attribute("lat", "").isEmpty()) {
      double longitude = Numbers.plain(xml.attribute("lon"));
      double latitude = Numbers.plain(xml.attribute("lat"));
      if (!Coordinates.areDegrees(longitude, latitude)) {
        throw new InputException("node " + id + " has no valid latitude and longitude");
      }
      handler.node(id, longitude, latitude);
    }
  }

  private static long id(Xml xml, String attribute) {
    try {
      return Long.parseLong(xml.attribute(attribute));
    } catch (NumberFormatException e) {
      throw new InputException(
          InputException.quote(xml.attribute(attribute)) + " is no id of a node or a way");
    }
  }
}
