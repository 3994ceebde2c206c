package dev.graphscout.training.distribution;

import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.text.Figures;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import smile.stat.distribution.GammaDistribution;
import smile.stat.distribution.LogNormalDistribution;
import smile.stat.hypothesis.KSTest;

/** Draws each edge on its own, from a distribution that Smile fitted to its measured costs. */
final class Fitted {
  // Smile's gamma functions stop converging beyond this, where the two families are alike anyway.
  private static final double HIGHEST_SHAPE = 1e4;

  private Fitted() {}

  private record Fit(
      String family, ToDoubleFunction<SplittableRandom> draw, double distance, double p) {
    /** The same fit for {@code count} of all values, and a fixed cost for the others. */
    Fit forShare(int count, int all, double otherwise) {
      return new Fit(
          family,
          random -> random.nextInt(all) < count ? draw.applyAsDouble(random) : otherwise,
          distance,
          p);
    }
  }

  static Stage of(CostSamples samples, String family, Consumer<String> notes) {
    List<double[]> rows = IntStream.range(0, samples.count()).mapToObj(samples::costs).toList();
    List<Fit> fits =
        IntStream.range(0, samples.topology().edgeCount())
            .mapToObj(edge -> fit(rows.stream().mapToDouble(row -> row[edge]).toArray(), family))
            .toList();
    Map<String, Long> families =
        fits.stream()
            .collect(Collectors.groupingBy(Fit::family, TreeMap::new, Collectors.counting()));
    double[] distances = fits.stream().mapToDouble(Fit::distance).sorted().toArray();
    notes.accept(
        "fitted edges: "
            + families.entrySet().stream()
                .map(each -> Figures.count(each.getValue()) + " " + each.getKey())
                .collect(Collectors.joining(", "))
            + ". Goodness of fit (Kolmogorov-Smirnov): median distance "
            + Figures.fixed(distances.length == 0 ? 0 : distances[distances.length / 2], 3)
            + ", and "
            + Figures.count(fits.stream().filter(fit -> fit.p() < 0.05).count())
            + " of "
            + Figures.count(fits.size())
            + " fits are rejected at 5%. The fits ignore that edges vary together; 'resample' keeps"
            + " that");
    return (costs, random) ->
        Arrays.setAll(costs, edge -> fits.get(edge).draw().applyAsDouble(random));
  }

  /** An edge is closed as often as it was, and otherwise drawn from a fit to its open days. */
  private static Fit fit(double[] values, String family) {
    double[] open = Arrays.stream(values).filter(Double::isFinite).toArray();
    Fit fit = fitOpen(open, family);
    return open.length == values.length
        ? fit
        : fit.forShare(open.length, values.length, Stage.CLOSED);
  }

  private static Fit fitOpen(double[] values, String family) {
    double[] positive = Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
    if (positive.length < 3 || positive[positive.length - 1] < positive[0] * (1 + 1e-6)) {
      return new Fit("resampled", random -> values[random.nextInt(values.length)], 0, 1);
    }
    LogNormalDistribution lognormal = LogNormalDistribution.fit(positive);
    KSTest test = KSTest.test(positive, lognormal);
    Fit best =
        new Fit(
            "lognormal",
            random -> Math.exp(lognormal.mu + lognormal.sigma * random.nextGaussian()),
            test.d,
            test.pvalue);
    if (!family.equals("lognormal") && lognormal.sigma * lognormal.sigma * HIGHEST_SHAPE > 1) {
      GammaDistribution gamma = GammaDistribution.fit(positive);
      test = KSTest.test(positive, gamma);
      if (family.equals("gamma") || test.d < best.distance()) {
        best =
            new Fit(
                "gamma",
                random -> gamma.mean() * Stage.gamma(gamma.k, random),
                test.d,
                test.pvalue);
      }
    }
    // Neither family can give a zero, so zeros keep their measured share.
    return best.forShare(positive.length, values.length, 0);
  }
}
