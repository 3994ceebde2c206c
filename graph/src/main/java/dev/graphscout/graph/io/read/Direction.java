package dev.graphscout.graph.io.read;

/** Which way an edge of a file may be taken. */
public enum Direction {
  /** The file calls it undirected. */
  BOTH,
  /** It is a two-way street, whose way back the file may list by itself, as OSMnx does. */
  TWO_WAY,
  /** The file says that it leads from its first end to its second. */
  FORWARD,
  /** The file says that it leads from its second end to its first. */
  BACKWARD,
  /** The file only lists its ends, so the user says whether it is an arc. */
  UNSTATED;

  boolean isOneWay() {
    return this != BOTH && this != TWO_WAY;
  }
}
