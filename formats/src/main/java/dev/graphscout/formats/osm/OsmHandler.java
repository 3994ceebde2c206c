package dev.graphscout.formats.osm;

import java.util.Map;

/** Receives the nodes and the ways of an extract, in the order of its file. */
interface OsmHandler {
  default void node(long id, double longitude, double latitude) {}

  default void way(Map<String, String> tags, long[] nodes) {}
}
