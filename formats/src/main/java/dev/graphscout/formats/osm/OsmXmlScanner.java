package dev.graphscout.formats.osm;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.format.Xml;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashMap;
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
    boolean inWay = false;
    while (true) {
      String element = xml.next();
      if (element.isEmpty() || xml.depth() <= 2) {
        if (inWay) {
          handler.way(tags, nodes.toLongArray());
        }
        if (element.isEmpty()) {
          return true;
        }
        tags.clear();
        nodes.clear();
        // Editors keep what was deleted, and mark it.
        boolean exists =
            !xml.attribute("action", "").equals("delete")
                && !xml.attribute("visible", "").equals("false");
        inWay = exists && element.equals("way");
        if (exists && element.equals("node")) {
          place(xml, id(xml, "id"), handler);
        }
        InputException.require(
            !element.equals("remark") || !xml.text().contains("error"),
            "the server reported an error here, so the extract is incomplete; download it again");
      } else if (inWay && element.equals("tag")) {
        tags.put(xml.attribute("k"), xml.attribute("v"));
      } else if (inWay && element.equals("nd")) {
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
          InputException.quote(xml.attribute(attribute)) + " is no id of a node");
    }
  }
}
