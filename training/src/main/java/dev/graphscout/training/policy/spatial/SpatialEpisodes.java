package dev.graphscout.training.policy.spatial;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.prediction.policy.Network;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.prediction.policy.observation.Observation;
import dev.graphscout.prediction.policy.observation.Observer;
import dev.graphscout.prediction.policy.spatial.SpatialFeatureExtractor;
import dev.graphscout.training.policy.network.Episodes;
import dev.graphscout.training.policy.network.Example;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plays whole runs on maps with coordinates, drawing each choice from the policy. A choice is
 * judged by the steps that follow it. Each of those is charged with its change to the {@link
 * RemainingTree}, and is relieved of what its vertices cost in other runs on the same map. Neither
 * changes which policy is best, but both move the blame to where it belongs.
 */
public final class SpatialEpisodes implements Episodes {
  private static final int MAPS = 6;
  private static final int RUNS = 6;

  private static final Tuning STREETS = new Tuning(1.5, 0.96, 1, 1, 2e-3);

  // On a grid, a pocket falls behind slowly, and most mistakes are small beside a step.
  private static final Tuning GRIDS = new Tuning(1.5, 0.98, 0.35, 1, 2e-3);

  // On one-way streets, luck is large beside a step, and would soon end all trying.
  private static final Tuning ONE_WAY = new Tuning(1.25, 0.94, 5, 0.98, 8e-4);

  private static final double WITHOUT_COORDINATES = 0.12;
  private static final double WORST_EXCESS = 20;
  private static final int LARGE_POCKET = 40;

  private final List<SparseGraph> maps;
  private final boolean linear;
  private final boolean grid;
  private final boolean directed;
  private final Tuning tuning;

  /**
   * How choices are judged on a kind of map.
   *
   * @param treeWeight about how many times the MST of what is left a policy walks
   * @param unit the ordinary steps in which an excess is counted; more give entropy more weight
   * @param sure the chance of its favourite above which a decision is not learned from
   * @param rate the network's first learning rate
   */
  private record Tuning(
      double treeWeight, double discount, double unit, double sure, double rate) {}

  /** One run: its order, each step's shaped cost, and the choice behind each step that had one. */
  private record Episode(int[] order, double[] costs, @Nullable SampledChoice[] choices) {}

  public SpatialEpisodes(List<Graph> maps, boolean linear) {
    this.maps = maps.stream().map(Graph::listed).toList();
    this.linear = linear;
    directed = maps.stream().anyMatch(Graph::isDirected);
    grid = !directed && this.maps.stream().allMatch(map -> MapVariation.isGrid(map.costs()));
    tuning = directed ? ONE_WAY : grid ? GRIDS : STREETS;
  }

  @Override
  public String method() {
    return "ppo";
  }

  @Override
  public PolicyParameters teacher() {
    return new PolicyParameters(
        null, null, false, true, grid ? true : null, directed ? true : null, null);
  }

  @Override
  public Graph variation(List<Graph> graphs, int k, long seed) {
    return graphs.stream().allMatch(SpatialEpisodes::suits)
        ? MapVariation.of(graphs.get(k % graphs.size()).listed(), Seeds.stream(seed, -2 - k))
        : Episodes.super.variation(graphs, k, seed);
  }

  /** Whether a graph is a map: it has coordinates, and a few edges at each vertex. */
  public static boolean suits(Graph graph) {
    return graph.coordinates().isPresent() && graph.hasFewEdges() && !graph.isComplete();
  }

  @Override
  public Design design() {
    return new Design(
        SpatialFeatureExtractor.features(grid, directed),
        linear ? 0 : 48,
        1,
        SampledChoice.HEADS,
        1024,
        linear ? 1e-2 : tuning.rate,
        40,
        1);
  }

  @Override
  public List<SampledChoice> round(
      PolicyParameters actor, long seed, int threads, BooleanSupplier late) {
    List<SparseGraph> worlds =
        Parallel.map(
            threads,
            MAPS,
            k -> {
              SplittableRandom random = Seeds.stream(seed, k);
              SparseGraph world = MapVariation.of(maps.get(random.nextInt(maps.size())), random);
              // Some maps lose their coordinates, so that the policy can do without them too.
              return random.nextDouble() < WITHOUT_COORDINATES
                  ? world.topology().at(null).withCosts(world.costs())
                  : world;
            });
    List<Episode> episodes =
        Parallel.map(
            threads,
            MAPS * RUNS,
            k -> play(worlds.get(k / RUNS), actor, Seeds.stream(seed, MAPS + k)));
    return IntStream.range(0, MAPS)
        .boxed()
        .flatMap(k -> judge(episodes.subList(k * RUNS, (k + 1) * RUNS)).stream())
        .toList();
  }

  private Episode play(SparseGraph graph, PolicyParameters actor, SplittableRandom random) {
    Network network = actor.network();
    int n = graph.vertexCount();
    RevealedGraph known = new RevealedGraph(graph, random.nextInt(n), false);
    Observer observer = actor.observer(known);
    double[] costs = new double[n];
    @Nullable SampledChoice[] choices = new SampledChoice[n];
    int[] marks = new int[n];
    for (int step = 0; step < n - 1; step++) {
      Observation observation = observer.look();
      int chosen = 0;
      if (observation.candidates().length > 1) {
        double[] chances =
            Example.softmax(
                network == null ? SampledChoice.greedy(observation) : network.scores(observation));
        for (double left = random.nextDouble();
            chosen < chances.length - 1 && (left -= chances[chosen]) > 0; ) {
          chosen++;
        }
        if (Arrays.stream(chances).noneMatch(chance -> chance > tuning.sure)) {
          choices[step] =
              new SampledChoice(
                  observation,
                  chosen,
                  chances[chosen],
                  0,
                  hidden(graph, known, observation.candidates(), marks));
        }
      }
      costs[step] = observation.distances()[chosen];
      known.explore(observation.candidates()[chosen]);
    }
    costs[n - 1] = known.distance(known.start());
    int[] order = IntStream.range(0, n).map(known::explored).toArray();
    double[] trees = RemainingTree.weights(withoutDirections(graph), order);
    Arrays.setAll(costs, step -> costs[step] + tuning.treeWeight * (trees[step + 1] - trees[step]));
    return new Episode(order, costs, choices);
  }

  /** A one-way street counts double, since a vertex that is left on it is dear to come back to. */
  private static Graph withoutDirections(SparseGraph map) {
    Topology arcs = map.topology();
    double[] costs = map.costs();
    for (int arc = 0; arc < costs.length; arc++) {
      if (arcs.edgeBetween(arcs.target(arc), arcs.source(arc)) < 0) {
        costs[arc] = Math.min(Limits.COST, 2 * costs[arc]);
      }
    }
    return arcs.withCosts(costs).undirected();
  }

  /**
   * The targets of the further heads. They are known in training only, and no feature is made from
   * them.
   */
  private static float[] hidden(Graph graph, KnownGraph known, int[] candidates, int[] marks) {
    float[] targets = new float[2 * candidates.length];
    IntArrayList pocket = new IntArrayList();
    for (int k = 0; k < candidates.length; k++) {
      int mark = known.exploredCount() * Observation.NODES + k;
      pocket.clear();
      pocket.add(candidates[k]);
      marks[candidates[k]] = mark;
      for (int next = 0; next < pocket.size() && pocket.size() < LARGE_POCKET; next++) {
        int v = pocket.getInt(next);
        for (int i = 0; i < graph.degree(v); i++) {
          int w = graph.neighbor(v, i);
          if (marks[w] != mark && !known.isExplored(w)) {
            marks[w] = mark;
            pocket.add(w);
          }
        }
        if (next == 0) {
          targets[candidates.length + k] = Math.min(4, pocket.size() - 1) - 1.5f;
        }
      }
      targets[k] = (float) Math.log(Math.min(pocket.size(), LARGE_POCKET) / 10.0);
    }
    return targets;
  }

  /** The choices of some runs on one map, each with its excess. */
  private List<SampledChoice> judge(List<Episode> runs) {
    int n = runs.get(0).order().length;
    double[] leaving = new double[n];
    double[] entering = new double[n];
    for (Episode run : runs) {
      for (int step = 0; step < n; step++) {
        leaving[run.order()[step]] += run.costs()[step];
        entering[run.order()[(step + 1) % n]] += run.costs()[step];
      }
    }

    List<SampledChoice> judged = new ArrayList<>();
    for (Episode run : runs) {
      double ahead = 0;
      for (int step = n - 1; step >= 0; step--) {
        double cost = run.costs()[step];
        double usual =
            (leaving[run.order()[step]] + entering[run.order()[(step + 1) % n]] - 2 * cost)
                / (2 * (RUNS - 1));
        ahead = cost - usual + tuning.discount * ahead;
        SampledChoice choice = run.choices()[step];
        if (choice != null) {
          double excess =
              Math.max(-WORST_EXCESS, Math.min(WORST_EXCESS, ahead / choice.observation().unit()));
          judged.add(
              new SampledChoice(
                  choice.observation(),
                  choice.chosen(),
                  choice.chance(),
                  excess / tuning.unit,
                  choice.hidden()));
        }
      }
    }
    return judged;
  }
}
