package dev.graphscout.formats.osm;

import java.util.Map;

/** Receives the nodes and the ways of an extract, in the order of its file. */
interface OsmHandler {
  /** Stands for the id of a way that was written by hand and has none. */
  long NO_ID = 0;

  String HISTORY =
      "this is a history file, with several versions of an object; take one moment from it with:"
          + " osmium time-filter FILE -o plain.osm.pbf";

  default void node(long id, double longitude, double latitude) {}

  /** Receives the tags of a node that has one called {@code barrier}. */
  default void barrier(long id, Map<String, String> tags) {}

  default void way(long id, Map<String, String> tags, long[] nodes) {}
}
