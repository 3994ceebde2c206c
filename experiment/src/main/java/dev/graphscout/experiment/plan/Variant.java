package dev.graphscout.experiment.plan;

import dev.graphscout.exploration.robust.Scheme;
import dev.graphscout.exploration.search.Guarantee;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.training.config.Config;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A scheme and its λ.
 *
 * @param lambda a number, {@link Scheme#AUTO}, or null for the scheme's default
 */
public record Variant(Scheme scheme, @Nullable Double lambda) {
  public static final Variant ALONE = new Variant(Scheme.NONE, null);

  /**
   * Running alone, and then each scheme. The top-level λ values are for the paper's two schemes.
   */
  static List<Variant> of(Config config) {
    Set<Variant> variants = new LinkedHashSet<>(List.of(ALONE));
    List<Double> shared = lambdas(config);
    if (!config.has("schemes")) {
      variants.add(new Variant(Scheme.GUARDED, null));
      shared.forEach(lambda -> variants.add(new Variant(Scheme.MODIFIED, lambda)));
    }
    for (Config entry : config.list("schemes")) {
      Scheme scheme =
          (entry.hasKeys() ? entry.allow("scheme lambdas").get("scheme") : entry)
              .choice(Scheme.class);
      List<Double> lambdas =
          entry.has("lambdas") ? lambdas(entry) : scheme == Scheme.GUARDED ? List.of() : shared;
      if (lambdas.isEmpty() || scheme == Scheme.NONE) {
        variants.add(new Variant(scheme, null));
      } else {
        lambdas.forEach(lambda -> variants.add(new Variant(scheme, lambda)));
      }
    }
    return List.copyOf(variants);
  }

  private static List<Double> lambdas(Config owner) {
    return owner.list("lambdas").stream()
        .map(value -> value.checked(() -> Scheme.parseLambda(value.text())))
        .toList();
  }

  public Strategy around(Strategy algorithm, Graph graph) {
    return scheme.around(algorithm, lambda, graph.isDirected());
  }

  /** The bounds around a prediction that has no card, on an undirected graph. */
  public Optional<Guarantee> guarantee() {
    return scheme.around(Algorithms.nearestNeighbor(), lambda, false).guarantee();
  }

  /**
   * What tables call a method's runs at one error and in this variant. A remark follows the error.
   */
  public String label(String method, double error, String remark) {
    String name = method + (Double.isNaN(error) ? "" : " " + Figures.exact(error)) + remark;
    return scheme == Scheme.NONE
        ? name
        : name
            + ", "
            + Keywords.of(scheme)
            + (lambda == null && scheme == Scheme.GUARDED ? "" : " " + lambdaText());
  }

  /** What a scheme and a λ are called together, given as results show them. */
  public static String name(String scheme, String lambda) {
    return scheme.equals("none")
        ? "alone"
        : scheme.equals("guarded") && lambda.equals("auto") ? scheme : scheme + " " + lambda;
  }

  /** The λ as results show it. */
  public String lambdaText() {
    if (lambda == null) {
      return scheme == Scheme.NONE
          ? ""
          : scheme == Scheme.GUARDED ? "auto" : Figures.exact(Scheme.PAPER_LAMBDA);
    }
    return lambda.isNaN() ? "auto" : Figures.exact(lambda);
  }
}
