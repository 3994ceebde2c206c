package dev.graphscout.graph.io;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;

/** A part of the Earth, in degrees. If west exceeds east, it crosses the 180th meridian. */
public record BoundingBox(double west, double south, double east, double north) {
  /** Refuses a box that is not on the Earth. */
  public BoundingBox {
    InputException.require(
        Coordinates.areDegrees(west, south) && Coordinates.areDegrees(east, north) && south < north,
        "a bbox is WEST,SOUTH,EAST,NORTH in degrees, such as 7.40,43.72,7.44,43.75");
  }

  /** Reads the four numbers, parted by commas. */
  @Internal
  public static BoundingBox parse(String text) {
    double[] sides =
        Lines.words(text.replace(',', ' ')).stream().mapToDouble(Numbers::plain).toArray();
    return sides.length == 4
        ? new BoundingBox(sides[0], sides[1], sides[2], sides[3])
        : new BoundingBox(Double.NaN, 0, 0, 0);
  }

  @Internal
  public boolean contains(double longitude, double latitude) {
    boolean across =
        west <= east
            ? longitude >= west && longitude <= east
            : longitude >= west || longitude <= east;
    return across && latitude >= south && latitude <= north;
  }
}
