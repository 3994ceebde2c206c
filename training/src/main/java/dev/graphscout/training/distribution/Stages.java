package dev.graphscout.training.distribution;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.training.config.Config;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds the stages that a distribution's file lists. */
final class Stages {
  private static final String KINDS =
      "uniform lognormal gamma scale congestion mixture blocked jitter resample fitted closures"
          + " prone-closures area-closures";

  private final SparseGraph graph;
  private final @Nullable CostSamples measured;
  private final Consumer<String> notes;
  private final boolean replay;
  private boolean drawsMeasured;

  /**
   * Prepares to build stages on a base.
   *
   * @param replay whether a measured sample stands in for each draw from a fit
   */
  Stages(
      SparseGraph graph, @Nullable CostSamples measured, boolean replay, Consumer<String> notes) {
    this.replay = replay;
    this.graph = graph;
    this.measured = measured;
    this.notes = notes;
  }

  /** Whether a stage built so far draws from the measured samples. */
  boolean drawsMeasured() {
    return drawsMeasured;
  }

  Stage chain(List<Config> entries) {
    List<Stage> stages = entries.stream().map(this::stage).toList();
    return (costs, random) -> stages.forEach(stage -> stage.apply(costs, random));
  }

  private Stage stage(Config entry) {
    if (!entry.has("kind")) {
      entry.allow(
          "kind spread sigma shape factor radius regimes probability family share count seed"
              + " connected");
    }
    return switch (entry.get("kind").oneOf(KINDS)) {
      case "uniform" -> {
        double spread = entry.allow("kind spread").get("spread").number(0, 1);
        yield Stage.factors(random -> 1 + spread * (2 * random.nextDouble() - 1));
      }
      case "lognormal" -> {
        double sigma = entry.allow("kind sigma").get("sigma").number(0, 10);
        yield Stage.factors(random -> Stage.lognormal(sigma, random.nextGaussian()));
      }
      case "gamma" -> {
        double shape = entry.allow("kind shape").get("shape").number(0.01, 1e6);
        yield Stage.factors(random -> Stage.gamma(shape, random));
      }
      case "scale" -> {
        double factor = entry.allow("kind factor").get("factor").number(0, 1e12);
        yield Stage.factors(random -> factor);
      }
      case "blocked" -> {
        double probability = entry.allow("kind probability factor").get("probability").number(0, 1);
        double factor = entry.number("factor", 1, 1e12, 100);
        yield Stage.factors(random -> random.nextDouble() < probability ? factor : 1);
      }
      case "congestion" ->
          new Congestion(
              graph,
              entry.allow("kind sigma radius").get("sigma").number(0, 10),
              entry.number("radius", 0.001, 100, 0.2));
      case "closures" ->
          closing(
              entry.allow("kind probability connected"),
              ClosureStages.independent(entry.get("probability").number(0, 1)));
      case "prone-closures" ->
          closing(
              entry.allow("kind share probability seed connected"),
              ClosureStages.prone(
                  graph.topology().edgeCount(),
                  entry.get("share").number(0, 1),
                  entry.get("probability").number(0, 1),
                  entry.integer("seed", 0, Integer.MAX_VALUE, (int) Seeds.DEFAULT)));
      case "area-closures" ->
          closing(
              entry.allow("kind share count probability connected"),
              ClosureStages.areas(
                  graph,
                  entry.integer("count", 1, 10_000, 1),
                  entry.get("share").number(0, 1),
                  entry.number("probability", 0, 1, 1)));
      case "mixture" -> mixture(entry.allow("kind regimes").get("regimes"));
      case "jitter" -> jitter(entry.allow("kind sigma"));
      case "resample" -> resample(measured(entry.allow("kind")));
      default ->
          replay
              ? resample(measured(entry))
              : Fitted.of(
                  measured(entry.allow("kind family")),
                  entry.find("family").map(f -> f.oneOf("auto lognormal gamma")).orElse("auto"),
                  notes);
    };
  }

  private Stage closing(Config entry, Stage stage) {
    return entry.flag("connected") ? ClosureStages.connected(graph.topology(), stage) : stage;
  }

  private static Stage resample(CostSamples samples) {
    return (costs, random) -> {
      double[] day = samples.costs(random.nextInt(samples.count()));
      Arrays.setAll(costs, edge -> day[edge] == Closures.CLOSED ? Stage.CLOSED : day[edge]);
    };
  }

  private CostSamples measured(Config entry) {
    if (measured == null) {
      throw entry.error("this kind needs measured 'samples' as the distribution's base");
    }
    drawsMeasured = true;
    return measured;
  }

  private Stage mixture(Config list) {
    List<Config> regimes = list.list();
    double[] weights =
        regimes.stream()
            .mapToDouble(regime -> regime.allow("name weight costs").number("weight", 0, 1e12, 1))
            .toArray();
    List<Stage> stages = regimes.stream().map(regime -> chain(regime.list("costs"))).toList();
    double total = Arrays.stream(weights).sum();
    if (total == 0) {
      throw list.error("a mixture needs a regime of weight above 0");
    }
    return (costs, random) -> {
      int chosen = 0;
      for (double left = random.nextDouble(total);
          chosen < weights.length - 1 && left >= weights[chosen];
          chosen++) {
        left -= weights[chosen];
      }
      stages.get(chosen).apply(costs, random);
    };
  }

  private Stage jitter(Config entry) {
    double sigma = entry.get("sigma").number(0, 1e12);
    Coordinates points =
        graph.coordinates().orElseThrow(() -> entry.error("jitter needs a graph with coordinates"));
    Topology topology = graph.topology();
    return (costs, random) -> {
      Coordinates moved =
          new Coordinates(
              Arrays.stream(points.x()).map(x -> x + sigma * random.nextGaussian()).toArray(),
              Arrays.stream(points.y()).map(y -> y + sigma * random.nextGaussian()).toArray());
      for (int edge = 0; edge < costs.length; edge++) {
        double before = points.distance(topology.source(edge), topology.target(edge));
        double after = moved.distance(topology.source(edge), topology.target(edge));
        costs[edge] = before > 0 ? costs[edge] * after / before : costs[edge] + after;
      }
    };
  }
}
