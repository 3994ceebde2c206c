package dev.graphscout.prediction.outside;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.graphscout.graph.core.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an outside program is told of an explored vertex, in a run and in the environment alike.
 *
 * @param candidates the nearest frontier vertices, beginning with NN's choice
 * @param features a row for each candidate, as little-endian floats, which JSON holds in Base64
 */
public record StepMessage(
    int protocol,
    @Nullable Boolean directed,
    String vertex,
    @JsonUnwrapped @Nullable Place at,
    @Nullable List<Edge> edges,
    @Nullable List<String> candidates,
    double @Nullable [] distances,
    byte @Nullable [] features) {
  /** The version of the protocols that use this message. */
  public static final int PROTOCOL = 1;

  /** The same message, for a sender that passes the features on by themselves. */
  public StepMessage withoutFeatures() {
    return new StepMessage(protocol, directed, vertex, at, edges, candidates, distances, null);
  }

  /** An edge, with the place of its far end. */
  public record Edge(String to, double cost, @JsonUnwrapped @Nullable Place at) {}

  /** Lengths or degrees. */
  public record Place(
      @Nullable Double x, @Nullable Double y, @Nullable Double lon, @Nullable Double lat) {
    static Place of(Point point) {
      return point.degrees()
          ? new Place(null, null, point.x(), point.y())
          : new Place(point.x(), point.y(), null, null);
    }
  }
}
