package dev.graphscout.benchmarks.jmh;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.training.distribution.Distribution;
import dev.graphscout.training.evaluate.HindsightSolver;
import dev.graphscout.training.forecast.ForecastLearner;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.learn.TourLearner;
import dev.graphscout.training.learn.TreeLearner;
import dev.graphscout.training.policy.PolicyForm;
import dev.graphscout.training.policy.PolicyLearner;
import dev.graphscout.training.policy.network.Budget;
import dev.graphscout.training.synthetic.Perturbation;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** The learners, the solver and synthetic predictions: one cold run each, reading included. */
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class Offline extends Slow {
  private static CostSamples samples(String name) {
    return CostSamples.read(Data.shared("samples/" + name + ".csv"));
  }

  /** The samples would take 4 GB together, so the small heap shows that they stream. */
  @Benchmark
  @Fork(
      value = 1,
      jvmArgs = {"-XX:+UseParallelGC", "-Xmx64m"})
  public Model treeOf100000Samples() {
    Path file = Data.scratch("noise.yaml");
    OutputFile.write(
        file,
        out ->
            out.write(
                "graph: {generate: euclidean, size: 100}\ncosts: {kind: lognormal, sigma: 0.3}\n"));
    return TreeLearner.defaults().learn(Distribution.read(file, note -> {}).draw(100_000, 1));
  }

  @Benchmark
  public Model exactTourOf20Vertices() {
    return TourLearner.defaults().method(TourLearner.Method.EXACT).learn(samples("seattle-20"));
  }

  @Benchmark
  public Model tourOfLosAngeles() {
    return TourLearner.defaults().learn(samples("la-zones-train"));
  }

  @Benchmark
  public Model forecastOfLosAngeles() {
    return new ForecastLearner(Settings.defaults()).learn(samples("la-zones-train"));
  }

  @Benchmark
  @Fork(
      value = 1,
      jvmArgs = {"-XX:+UseParallelGC", "-Xmx2g"})
  public Model policyOf200Steps() {
    return new PolicyLearner(Settings.defaults(), new Budget(200, null), PolicyForm.NETWORK, null)
        .learn(List.of(Generator.STREET.generate(2000, 1), Generator.STREET.generate(500, 2)));
  }

  @Benchmark
  public double solve100000Streets() {
    return solved(Generator.STREET.generate(100_000, 1));
  }

  @Benchmark
  public double solve100000OneWayStreets() {
    return solved(Generator.STREET.generate(100_000, 1, true));
  }

  private static double solved(Graph graph) {
    return Explorer.cost(
        graph, HindsightSolver.follow(graph, TourSearch.seeded(1).solve(graph), 0), 0);
  }

  @Benchmark
  public double perturbChisinau150Times() {
    Graph graph = Data.chisinau();
    Perturbation noise = Perturbation.ofTour(graph, TourSearch.seeded(1).solve(graph), 0, 1);
    return IntStream.range(0, 150).mapToDouble(k -> noise.toError(12.0 * k / 149).cost()).sum();
  }
}
