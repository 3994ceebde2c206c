package dev.graphscout.graph.core;

/** Distances on the Earth, taken as a sphere of its mean radius. */
@Internal
public final class GreatCircle {
  private static final double RADIUS = 6_371_008.8;

  private GreatCircle() {}

  /** The metres between two places given in degrees, by the haversine formula. */
  public static double metres(
      double longitude, double latitude, double otherLongitude, double otherLatitude) {
    double north = Math.sin(Math.toRadians(Math.abs(otherLatitude - latitude)) / 2);
    double east = Math.sin(Math.toRadians(Math.abs(otherLongitude - longitude)) / 2);
    double narrowing = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(otherLatitude));
    return 2 * RADIUS * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
  }
}
