package dev.graphscout.training.policy.topological;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.graph.search.Dijkstra;
import dev.graphscout.prediction.forecast.HistoryIndex;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.prediction.policy.observation.Observation;
import dev.graphscout.prediction.policy.topological.FeatureExtractor;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.training.policy.network.DirectedParts;
import dev.graphscout.training.policy.network.Episodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plays training runs with the policy as it stands, and values each choice in hindsight. */
public final class EpisodeCollector implements Episodes {
  public static final Design DESIGN = new Design(Observation.FEATURES, 32, 2, 1, 256, 4e-3, 100, 2);

  private static final int GRAPHS_PER_ROUND = 32;
  private static final int SMALLEST_PART = 150;
  private static final int LARGEST_PART = 500;
  private static final int DECISIONS_PER_GRAPH = 390;
  private static final double SHAKE = 0.25;
  private static final double CLOSED = 0.08;
  private static final double WANDERING = 0.03;
  private static final double WORST_REGRET = 30;

  private final Function<SplittableRandom, Graph> graphs;
  private final PolicyParameters teacher;
  private final @Nullable HistoryIndex historyIndex;
  // The label at which runs with a history begin.
  private final String start;

  /** Plays on graphs that are drawn at random, with NN as the teacher. */
  public EpisodeCollector(Function<SplittableRandom, Graph> graphs) {
    this.graphs = graphs;
    teacher = new PolicyParameters(null, null, false);
    historyIndex = null;
    start = "";
  }

  /** Plays on samples of one graph, with a teacher that has their history. */
  public EpisodeCollector(CostSamples samples, int start, PolicyParameters teacher) {
    graphs = random -> Reachable.of(samples, random.nextInt(samples.count()), start).graph();
    this.teacher = teacher;
    historyIndex = teacher.historyIndex(samples.topology().labels());
    this.start = samples.topology().labels().get(start);
  }

  @Override
  public String method() {
    return "rollouts";
  }

  @Override
  public PolicyParameters teacher() {
    return teacher;
  }

  @Override
  public Design design() {
    return DESIGN;
  }

  @Override
  public List<Decision> round(
      PolicyParameters actor, long seed, int threads, BooleanSupplier late) {
    return Parallel.<List<Decision>>map(
            threads,
            GRAPHS_PER_ROUND,
            k -> k > 0 && late.getAsBoolean() ? List.of() : play(actor, Seeds.stream(seed, k)))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** The decisions of a few runs on one graph. */
  public List<Decision> play(PolicyParameters policy, SplittableRandom random) {
    Graph whole = graphs.apply(random);
    boolean cut =
        !policy.planned() && (historyIndex == null || whole.vertexCount() > Rollouts.LARGEST);
    Graph graph = cut ? part(whole, random) : whole;
    if (cut && graph.vertexCount() > 2 * LARGEST_PART) {
      // Only a very long one-way loop makes such a part, and its table of distances would not fit.
      return List.of();
    }
    Rollouts rollouts =
        policy.planned()
            ? null
            : new Rollouts(graph, graph.vertexCount() == whole.vertexCount(), random);
    Metric metric = policy.planned() ? Metric.of(graph) : null;
    List<Decision> decisions = new ArrayList<>();
    for (int steps = 0; steps < DECISIONS_PER_GRAPH; steps += graph.vertexCount()) {
      RevealedGraph known =
          new RevealedGraph(
              graph,
              policy.planned()
                  ? graph.labels().indexOf(start)
                  : random.nextInt(graph.vertexCount()),
              false);
      FeatureExtractor extractor = new FeatureExtractor(known, historyIndex);
      while (known.frontierSize() > 0) {
        Observation observation = extractor.look();
        if (observation.candidates().length > 1) {
          double[] values =
              rollouts != null
                  ? rollouts.values(known, observation)
                  : Rollouts.alongPlan(
                      Objects.requireNonNull(metric),
                      planIn(graph, extractor.plan(), known.start()),
                      observation);
          double best = Arrays.stream(values).min().orElse(0);
          decisions.add(
              new Decision(
                  observation,
                  policy.taught(observation),
                  Arrays.stream(values)
                      .map(value -> Math.min(WORST_REGRET, (value - best) / observation.unit()))
                      .toArray()));
        }
        int choice =
            random.nextDouble() < WANDERING
                ? random.nextInt(observation.candidates().length)
                : policy.choose(observation);
        known.explore(observation.candidates()[choice]);
      }
    }
    return decisions;
  }

  /** The planned vertices that can be reached in a sample, and then the start. */
  private static int[] planIn(Graph graph, List<String> plan, int start) {
    return IntStream.concat(
            plan.stream().mapToInt(graph.labels()::indexOf).filter(v -> v >= 0),
            IntStream.of(start))
        .toArray();
  }

  /** The surroundings of a random vertex. On a whole city, one choice drowns in what follows it. */
  private Graph part(Graph whole, SplittableRandom random) {
    boolean vary = historyIndex == null && !whole.isComplete();
    int size = random.nextInt(SMALLEST_PART, LARGEST_PART);
    if (whole.isDirected()) {
      SparseGraph part =
          DirectedParts.around(whole.listed(), random.nextInt(whole.vertexCount()), size);
      return vary ? varied(part, random) : part;
    }
    GraphBuilder part = Graph.builder();
    BitSet inside = new BitSet();
    Dijkstra dijkstra = new Dijkstra();
    dijkstra.start(random.nextInt(whole.vertexCount()));
    for (int v; part.vertexCount() < size && (v = dijkstra.poll()) >= 0; ) {
      dijkstra.relax(whole, v, Double.POSITIVE_INFINITY);
      inside.set(v);
      part.vertex(whole.label(v));
      for (int i = 0; i < whole.degree(v); i++) {
        // Shaken costs and a few closed roads keep the network from learning its graphs by heart.
        boolean open =
            !vary || whole.neighbor(v, i) == dijkstra.via(v) || random.nextDouble() > CLOSED;
        if (inside.get(whole.neighbor(v, i)) && open) {
          part.edge(
              whole.label(whole.neighbor(v, i)),
              whole.label(v),
              vary ? shaken(whole.cost(v, i), random) : whole.cost(v, i));
        }
      }
    }
    return part.build();
  }

  private static Graph varied(SparseGraph directed, SplittableRandom random) {
    double[] costs = directed.costs();
    BitSet closed = new BitSet();
    for (int arc = 0; arc < costs.length; arc++) {
      costs[arc] = shaken(costs[arc], random);
      closed.set(arc, random.nextDouble() < CLOSED);
    }
    return DirectedParts.without(directed.topology().withCosts(costs), closed);
  }

  private static double shaken(double cost, SplittableRandom random) {
    return Math.min(Limits.COST, cost * Math.exp(SHAKE * random.nextGaussian()));
  }
}
