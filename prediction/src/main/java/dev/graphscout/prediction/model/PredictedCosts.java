package dev.graphscout.prediction.model;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.SampleKey;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.text.Figures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A prediction of the costs for each instance. Each stands alone, since the prediction for a later
 * hour may be made from this hour's true costs: no other lends it a first tour, or fills its gaps.
 * Thread-safe.
 */
@Internal
public final class PredictedCosts {
  private static final int LISTED = 20;

  private final List<SampleKey> keys = new ArrayList<>();
  private final Map<Object, List<Prediction>> byHash = new HashMap<>();

  /** Sample {@code k} of one file. */
  private static final class Prediction {
    final SampleKey key;
    private final CostSamples file;
    private final int k;

    Prediction(CostSamples file, int k) {
      key = file.key(k);
      this.file = file;
      this.k = k;
    }

    Topology topology() {
      return file.topology();
    }

    /** Its costs, with NaN where the reader filled a gap from the others. */
    double[] costs() {
      double[] costs = file.costs(k);
      file.gaps(k).stream().forEach(edge -> costs[edge] = Double.NaN);
      return costs;
    }

    boolean isEmpty() {
      return file.gaps(k).cardinality() == topology().edgeCount();
    }
  }

  /** Takes the samples of each file, which may all be of different graphs. */
  public PredictedCosts(List<CostSamples> files) {
    for (CostSamples file : files) {
      for (int k = 0; k < file.count(); k++) {
        Prediction prediction = new Prediction(file, k);
        keys.add(prediction.key);
        prediction
            .key
            .hashes()
            .forEach(
                hash -> byHash.computeIfAbsent(hash, first -> new ArrayList<>()).add(prediction));
      }
    }
  }

  /** The predictions that match, and of those the ones that are spelt the same, if any are. */
  private List<Prediction> matching(SampleKey instance) {
    List<Prediction> alike =
        instance
            .hashes()
            .flatMap(hash -> byHash.getOrDefault(hash, List.of()).stream())
            .distinct()
            .filter(prediction -> prediction.key.matches(instance))
            .toList();
    List<Prediction> same =
        alike.stream()
            .filter(prediction -> prediction.key.description().equals(instance.description()))
            .toList();
    return same.isEmpty() ? alike : same;
  }

  /** Refuses instances that have no prediction, or several. */
  public void requireOneEach(List<SampleKey> instances) {
    refuse(
        instances,
        List::isEmpty,
        "there is no prediction for ",
        "; name each prediction after its test sample. Those here are " + listed(keys));
    refuse(
        instances,
        found -> found.size() > 1,
        "there are several predictions for ",
        "; keep one of each, or have the test samples' time of day read with --sample");
    refuse(
        instances,
        found -> found.get(0).isEmpty(),
        "there is no predicted cost for ",
        "; fill that in, or leave it out of the test");
  }

  private void refuse(
      List<SampleKey> instances, Predicate<List<Prediction>> wrong, String problem, String remedy) {
    List<SampleKey> refused = instances.stream().filter(key -> wrong.test(matching(key))).toList();
    InputException.require(refused.isEmpty(), problem + listed(refused) + remedy);
  }

  private static String listed(List<SampleKey> names) {
    return names.stream()
            .limit(LISTED)
            .map(key -> InputException.quote(key.description()))
            .collect(Collectors.joining(", "))
        + (names.size() > LISTED ? " and " + Figures.count(names.size() - LISTED) + " more" : "");
  }

  /** Refuses a graph of which its prediction says nothing, or whose direction it does not share. */
  public void requireFit(SampleKey instance, Graph graph) {
    Topology own = matching(instance).get(0).topology();
    InputException.require(
        graph.labels().asList().stream().anyMatch(label -> own.labels().indexOf(label) >= 0),
        "the prediction for "
            + InputException.quote(instance.description())
            + " has none of the graph's labels: its own look like "
            + InputException.quote(own.labels().get(0))
            + ", and the graph's like "
            + InputException.quote(graph.label(0)));
    InputException.require(
        graph.isDirected() == own.isDirected(),
        "only one of the predictions and the graph is directed; give both the same 'directed'");
  }

  /** Solves an instance's prediction, in which a gap takes the mean of the other costs. */
  public MapPlanner planner(SampleKey instance, long seed) {
    Prediction prediction = matching(instance).get(0);
    double[] costs = prediction.costs();
    double usual = Arrays.stream(costs).filter(Double::isFinite).average().orElse(1);
    // A first tour needs a connected map, and closed edges promise no way.
    Topology linked = new Components(prediction.topology()).linked();
    double[] map =
        IntStream.range(0, linked.edgeCount())
            .mapToDouble(edge -> edge < costs.length ? costs[edge] : Closures.CLOSED)
            .map(cost -> Double.isNaN(cost) ? usual : cost)
            .toArray();
    return MapPlanner.of(Samples.of(linked, 1, first -> map.clone()), seed);
  }

  /** The error on a whole graph. */
  public Optional<CostError> error(SampleKey instance, Graph truth) {
    SparseGraph listed = truth.listed();
    return error(instance, listed.topology(), listed.costs(), new BitSet());
  }

  /**
   * The error on sample {@code k}, over the edges that were measured, predicted, and open in both.
   */
  public Optional<CostError> error(SampleKey instance, CostSamples truth, int k) {
    return error(instance, truth.topology(), truth.costs(k), truth.gaps(k));
  }

  private Optional<CostError> error(
      SampleKey instance, Topology edges, double[] costs, BitSet gaps) {
    Prediction prediction = matching(instance).get(0);
    Topology own = prediction.topology();
    double[] predicted = prediction.costs();
    int[] index = edges.labels().indicesIn(own.labels());
    double error = 0;
    double sum = 0;
    int count = 0;
    int open = 0;
    for (int edge = gaps.nextClearBit(0); edge < costs.length; edge = gaps.nextClearBit(edge + 1)) {
      int u = index[edges.source(edge)];
      int v = index[edges.target(edge)];
      int same = u < 0 || v < 0 ? -1 : own.edgeBetween(u, v);
      open += Double.isFinite(costs[edge]) ? 1 : 0;
      if (same >= 0 && Double.isFinite(predicted[same] + costs[edge])) {
        error += Math.abs(predicted[same] - costs[edge]);
        sum += costs[edge];
        count++;
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(new CostError(error / count, sum / count, (double) count / open));
  }
}
