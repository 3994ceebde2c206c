package dev.graphscout.graph.io;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;

/**
 * A part of the Earth, with its borders, for {@link ReadOptions#bbox}. If {@code west} exceeds
 * {@code east}, it crosses the 180th meridian.
 *
 * @param west the longitude of its western border, in degrees from -180 to 180
 * @param south the latitude of its southern border, in degrees from -90 to 90
 * @param east the longitude of its eastern border, in degrees from -180 to 180
 * @param north the latitude of its northern border, in degrees above {@code south} and up to 90
 */
public record BoundingBox(double west, double south, double east, double north) {
  /**
   * Checks that the box is on the Earth.
   *
   * @param west the western longitude
   * @param south the southern latitude
   * @param east the eastern longitude
   * @param north the northern latitude
   * @throws InputException if a value is NaN or out of range, or {@code south} is not below {@code
   *     north}
   */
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
