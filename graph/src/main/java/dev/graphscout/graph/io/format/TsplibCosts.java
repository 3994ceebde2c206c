package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.InputException;
import java.util.Arrays;

/** TSPLIB's distance functions, with its rounding (Reinelt, TSPLIB 95, section 2). */
final class TsplibCosts {
  private TsplibCosts() {}

  static CompleteGraph.PairCost of(String type, double[] x, double[] y, double[] z) {
    return switch (type) {
      case "EUC_2D" -> (u, v) -> nearest(Math.sqrt(square(x, u, v) + square(y, u, v)));
      case "CEIL_2D" -> (u, v) -> Math.ceil(Math.sqrt(square(x, u, v) + square(y, u, v)));
      case "EUC_3D" ->
          (u, v) -> nearest(Math.sqrt(square(x, u, v) + square(y, u, v) + square(z, u, v)));
      case "ATT" -> (u, v) -> Math.ceil(Math.sqrt((square(x, u, v) + square(y, u, v)) / 10));
      case "MAN_2D", "MAN_3D" -> (u, v) -> nearest(gap(x, u, v) + gap(y, u, v) + gap(z, u, v));
      case "MAX_2D", "MAX_3D" ->
          (u, v) -> nearest(Math.max(gap(x, u, v), Math.max(gap(y, u, v), gap(z, u, v))));
      case "GEO" -> geographic(radians(x), radians(y));
      default ->
          throw new InputException(
              "EDGE_WEIGHT_TYPE "
                  + InputException.quote(type)
                  + " is not supported; list the costs as EXPLICIT");
    };
  }

  private static CompleteGraph.PairCost geographic(double[] latitude, double[] longitude) {
    return (u, v) -> {
      double across = Math.cos(longitude[u] - longitude[v]);
      double apart = Math.cos(latitude[u] - latitude[v]);
      double together = Math.cos(latitude[u] + latitude[v]);
      double cosine = 0.5 * ((1 + across) * apart - (1 - across) * together);
      return Math.floor(6378.388 * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    };
  }

  /** The values are degrees and minutes. The published optima need this truncation, and this π. */
  private static double[] radians(double[] values) {
    return Arrays.stream(values)
        .map(value -> 3.141592 * ((long) value + 5 * (value - (long) value) / 3) / 180)
        .toArray();
  }

  /** The same values in decimal degrees. */
  static double[] degrees(double[] values) {
    return Arrays.stream(radians(values)).map(angle -> angle * 180 / 3.141592).toArray();
  }

  private static double gap(double[] axis, int u, int v) {
    return Math.abs(axis[u] - axis[v]);
  }

  private static double square(double[] axis, int u, int v) {
    return (axis[u] - axis[v]) * (axis[u] - axis[v]);
  }

  private static double nearest(double value) {
    return Math.floor(value + 0.5);
  }
}
