package dev.graphscout.prediction.outside;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.KnownGraph.Reach;
import dev.graphscout.prediction.outside.ObservationSpec.Features;
import dev.graphscout.prediction.policy.spatial.SpatialFeatureExtractor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows one run, and makes a {@link StepMessage} of each vertex that it explores. */
public final class StepWriter {
  /** No feature lies further from 0. */
  public static final float FEATURE_BOUND = 20;

  private final KnownGraph known;
  private final ObservationSpec spec;
  private final @Nullable SpatialFeatureExtractor extractor;
  private final Map<String, Integer> byLabel = new HashMap<>();
  private final BitSet sighted = new BitSet();
  private int written;

  public StepWriter(KnownGraph known, ObservationSpec spec) {
    this.known = known;
    this.spec = spec;
    extractor =
        spec.features() == Features.NONE
            ? null
            : new SpatialFeatureExtractor(
                known, spec.features() == Features.GRIDS, spec.features() == Features.ONE_WAY);
  }

  /** Whether a vertex has been explored since the last message. */
  public boolean hasNext() {
    return written < known.exploredCount();
  }

  /** The message of the next explored vertex. Only that of the latest has candidates. */
  public StepMessage next() {
    int vertex = known.explored(written++);
    List<StepMessage.Edge> edges = reveal(vertex);
    boolean observed = !hasNext() && spec.candidates() > 0;
    List<Reach> offer = observed ? offer() : List.of();
    int[] candidates = new int[offer.size()];
    double[] distances = new double[offer.size()];
    Arrays.setAll(candidates, k -> offer.get(k).vertex());
    Arrays.setAll(distances, k -> offer.get(k).distance());
    return new StepMessage(
        StepMessage.PROTOCOL,
        known.isDirected() ? true : null,
        known.label(vertex),
        placeOf(vertex),
        edges,
        observed ? Arrays.stream(candidates).mapToObj(known::label).toList() : null,
        observed ? distances : null,
        observed && extractor != null ? bytes(extractor.features(candidates, distances)) : null);
  }

  /** The vertex of a label that has been seen, or else {@link KnownGraph#NONE}. */
  public int vertexOf(String label) {
    return byLabel.getOrDefault(label, KnownGraph.NONE);
  }

  private @Nullable List<StepMessage.Edge> reveal(int vertex) {
    List<StepMessage.Edge> edges = spec.edges() ? new ArrayList<>() : null;
    for (int i = 0, degree = known.degree(vertex); i < degree; i++) {
      int other = known.neighbor(vertex, i);
      if (!sighted.get(other)) {
        sighted.set(other);
        byLabel.put(known.label(other), other);
      }
      if (edges != null) {
        edges.add(new StepMessage.Edge(known.label(other), known.cost(vertex, i), placeOf(other)));
      }
    }
    return edges;
  }

  private StepMessage.@Nullable Place placeOf(int vertex) {
    return known.coordinates(vertex).map(StepMessage.Place::of).orElse(null);
  }

  /**
   * NN's own choice comes first, even where rounding lets the wider search break a tie otherwise.
   */
  private List<Reach> offer() {
    int count = Math.min(spec.candidates(), known.frontierSize());
    List<Reach> offer = new ArrayList<>(count);
    if (count > 0) {
      Reach nearest = new Reach(known.nearest(), known.distance(known.nearest()));
      offer.add(nearest);
      for (Reach other : known.nearest(count == 1 ? 0 : count, Double.POSITIVE_INFINITY)) {
        if (other.vertex() != nearest.vertex() && offer.size() < count) {
          offer.add(new Reach(other.vertex(), Math.max(other.distance(), nearest.distance())));
        }
      }
    }
    return offer;
  }

  /** Costs of 0, or a lone candidate, can leave a ratio undefined. */
  private static byte[] bytes(float[] features) {
    for (int i = 0; i < features.length; i++) {
      if (!(Math.abs(features[i]) <= FEATURE_BOUND)) {
        features[i] = Float.isNaN(features[i]) ? 0 : Math.copySign(FEATURE_BOUND, features[i]);
      }
    }
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * features.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(features);
    return bytes.array();
  }
}
