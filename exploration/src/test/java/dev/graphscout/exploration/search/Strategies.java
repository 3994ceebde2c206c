package dev.graphscout.exploration.search;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.prediction.fixed.TourPredictor;
import dev.graphscout.prediction.fixed.TreePredictor;
import dev.graphscout.prediction.model.MapPlanner;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.solver.tree.SpanningTree;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Strategies for the tests of this module. */
public final class Strategies {
  // A first plan takes longer than all the runs on a small graph.
  private static final Map<Integer, MapPlanner> PLANNERS = new ConcurrentHashMap<>();

  private Strategies() {}

  /** Follows a tour for some steps, and from then on names the farthest frontier vertex. */
  public static Strategy turningHostile(Labels labels, int[] tour, int friendlySteps) {
    return Follow.of(
        new PredictionProvider() {
          @Override
          public String name() {
            return "hostile";
          }

          @Override
          public Predictor open(KnownGraph known) {
            Predictor friendly = new TourPredictor(known, labels, tour);
            return () ->
                known.exploredCount() <= friendlySteps
                    ? friendly.next()
                    : known
                        .nearest(known.frontierSize(), Double.POSITIVE_INFINITY)
                        .get(known.frontierSize() - 1)
                        .vertex();
          }
        });
  }

  /** Every algorithm and kind of prediction for a graph, alone and in each scheme. */
  public static List<Strategy> all(Graph graph, long seed) {
    int[] tour = Seeds.permutation(graph.vertexCount(), new SplittableRandom(seed));
    return Stream.concat(
            Stream.of("nn", "dfs", "hdfs", "blocking")
                .limit(graph.isDirected() ? 2 : 4)
                .map(name -> Algorithms.named(name, 2)),
            Stream.of(
                    Follow.tour(graph.labels(), tour),
                    turningHostile(graph.labels(), tour, 3),
                    // Its labels are the same, but its edges and its size are not.
                    Follow.of(
                        PLANNERS.computeIfAbsent(
                            Math.floorMod(seed, graph.isDirected() ? 48 : 24),
                            map ->
                                MapPlanner.of(
                                    map < 24 ? Kit.graph(map, 12) : Kit.directedGraph(map, 12)))),
                    Follow.of(
                        TreePredictor.provider(
                            graph.labels(), SpanningTree.minimum(graph).parents())))
                .limit(graph.isDirected() ? 3 : 4))
        .flatMap(
            alone ->
                Stream.of(
                    alone,
                    Robust.basic(alone, 0.5),
                    Robust.modified(alone, 1),
                    Robust.guarded(alone)))
        .toList();
  }
}
