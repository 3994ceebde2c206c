package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.KnownGraph;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the revealed rows of a complete graph say about the costs between frontier vertices. A few
 * explored vertices that lie far apart bound each cost by the triangle inequality, and place each
 * vertex in space by landmark MDS (de Silva and Tenenbaum).
 */
public final class Landmarks {
  static final int FEATURES = 10;

  private static final int MOST = 16;
  private static final int AXES = 3;

  private final KnownGraph known;
  private final int[] landmarks;
  private final double[] meanSquares;
  private final double[][] axes = new double[AXES][];
  private final double[] variances = new double[AXES];
  private final double spread;
  private final Int2ObjectOpenHashMap<Place> places = new Int2ObjectOpenHashMap<>();
  private final double[] features = new double[FEATURES];

  /**
   * A vertex as the landmarks see it.
   *
   * @param point its place in space
   * @param flat its place in the plane, moved to its true distance from the landmarks' centre
   * @param misfit how far it had to be moved
   */
  private record Place(double[] row, double[] point, double[] flat, double radius, double misfit) {}

  /** Takes the state of the run as it is now. */
  public Landmarks(KnownGraph known) {
    this.known = known;
    landmarks = spreadOut(known);
    int k = landmarks.length;
    double[][] gram = new double[k][];
    Arrays.setAll(gram, i -> Arrays.stream(row(landmarks[i])).map(cost -> cost * cost).toArray());
    meanSquares = Arrays.stream(gram).mapToDouble(Landmarks::mean).toArray();
    spread = Math.sqrt(mean(meanSquares) / 2);
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < k; j++) {
        gram[i][j] = (meanSquares[i] + meanSquares[j] - gram[i][j] - 2 * spread * spread) / 2;
      }
    }
    for (int axis = 0; axis < AXES; axis++) {
      extractAxis(gram, axis);
    }
  }

  private static int[] spreadOut(KnownGraph known) {
    IntArrayList chosen = new IntArrayList();
    double[] apart = new double[known.exploredCount()];
    Arrays.fill(apart, Double.MAX_VALUE);
    for (int next = apart.length - 1; chosen.size() < MOST && apart[next] > 0; ) {
      int landmark = known.explored(next);
      chosen.add(landmark);
      apart[next] = 0;
      for (int k = 0; k < apart.length; k++) {
        apart[k] = Math.min(apart[k], known.costBetween(landmark, known.explored(k)));
      }
      for (int k = 0; k < apart.length; k++) {
        next = apart[k] > apart[next] ? k : next;
      }
    }
    return chosen.toIntArray();
  }

  /** Finds the leading eigenvector by power iteration, and takes it out of the matrix. */
  private void extractAxis(double[][] gram, int axis) {
    double[] vector =
        IntStream.range(0, gram.length).mapToDouble(i -> Math.sin(1 + i * (axis + 1.7))).toArray();
    for (int round = 0; round < 60; round++) {
      double[] old = vector;
      double[] image =
          Arrays.stream(gram).mapToDouble(row -> dot(row, old) / (spread * spread)).toArray();
      double norm = Math.sqrt(dot(image, image));
      vector = Arrays.stream(image).map(value -> norm > 0 ? value / norm : 0).toArray();
    }
    double[] unit = vector;
    double value = dot(unit, Arrays.stream(gram).mapToDouble(row -> dot(row, unit)).toArray());
    for (int i = 0; i < gram.length; i++) {
      for (int j = 0; j < gram.length; j++) {
        gram[i][j] -= value * unit[i] * unit[j];
      }
    }
    variances[axis] = value > 1e-6 * spread * spread ? value : 0;
    axes[axis] =
        Arrays.stream(unit)
            .map(part -> variances[axis] > 0 ? part / Math.sqrt(value) : 0)
            .toArray();
  }

  /** A missing edge, in a graph that has drifted, counts as the dearest that is there. */
  private double[] row(int vertex) {
    double[] row =
        Arrays.stream(landmarks)
            .mapToDouble(s -> s == vertex ? 0 : known.costBetween(s, vertex))
            .toArray();
    double dearest = Arrays.stream(row).filter(Double::isFinite).max().orElse(0);
    return Arrays.stream(row).map(cost -> Math.min(cost, dearest)).toArray();
  }

  private Place locate(int vertex) {
    double[] row = row(vertex);
    double[] pull =
        IntStream.range(0, row.length)
            .mapToDouble(i -> (meanSquares[i] - row[i] * row[i]) / 2)
            .toArray();
    double[] point = Arrays.stream(axes).mapToDouble(axis -> dot(axis, pull)).toArray();
    double radius = Math.sqrt(Math.max(0, dot(row, row) / row.length - spread * spread));
    double[] flat = {point[0], point[1]};
    if (variances[1] == 0) {
      // Landmarks on one line leave the side open, so every vertex is put on the same one.
      flat[1] = Math.sqrt(Math.max(0, radius * radius - flat[0] * flat[0]));
    }
    double norm = Math.sqrt(dot(flat, flat));
    return new Place(
        row,
        point,
        Arrays.stream(flat).map(part -> norm > 0 ? part * radius / norm : 0).toArray(),
        radius,
        Math.abs(norm - radius));
  }

  private Place place(int vertex) {
    Place place = places.get(vertex);
    if (place == null) {
      place = locate(vertex);
      places.put(vertex, place);
    }
    return place;
  }

  /** A first estimate of the cost between two vertices. It also sets {@link #features}. */
  public double estimate(int u, int v) {
    Place a = place(u);
    Place b = place(v);
    double lower = 0;
    double upper = Double.POSITIVE_INFINITY;
    for (int i = 0; i < landmarks.length; i++) {
      lower = Math.max(lower, Math.abs(a.row[i] - b.row[i]));
      upper = Math.min(upper, a.row[i] + b.row[i]);
    }
    double flat = distance(a.flat, b.flat);
    double estimate =
        (lower + Math.max(lower, Math.min(upper, flat))) / 2 + upper / 500 + Double.MIN_NORMAL;
    features[0] = lower / estimate;
    features[1] = Math.min(1e6, flat / estimate);
    features[2] = Math.min(1e6, distance(a.point, b.point) / estimate);
    features[3] = upper / estimate;
    features[4] = Math.min(1e6, (a.misfit + b.misfit) / estimate);
    features[5] = Math.min(1e6, spread / (a.radius + b.radius + estimate));
    features[6] = variances[1] / (variances[0] + Double.MIN_NORMAL);
    features[7] = variances[2] / (variances[0] + Double.MIN_NORMAL);
    features[8] = landmarks.length;
    features[9] = Math.min(1e6, Math.abs(a.misfit - b.misfit) / estimate);
    return estimate;
  }

  /** What the trees see of the pair that was estimated last. The array is reused. */
  public double[] features() {
    return features;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }
}
