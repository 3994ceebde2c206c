package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.training.evaluate.Interval;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a model costs in one scheme as it learns from more samples. */
public record LearningCurve(String method, String scheme, String lambda, List<Point> points) {
  /** The share of NN's cost within which a size counts as enough. */
  private static final double ENOUGH = 0.01;

  /**
   * One size.
   *
   * @param againstNn the mean of cost ÷ NN's cost, with its 95% interval over the repeats
   */
  public record Point(int trainSize, int repeats, Interval againstNn) {
    double mean() {
      return againstNn.mean();
    }
  }

  static List<LearningCurve> of(List<Result> results) {
    return Groups.of(
            results.stream()
                .filter(result -> result.task().kind() == Task.Kind.MODEL)
                .filter(result -> result.task().trainSize() != null)
                .filter(result -> Double.isFinite(result.measurement().againstNn())),
            result -> List.of(result.task().method(), result.variant()))
        .map(
            runs ->
                new LearningCurve(
                    runs.get(0).task().method(),
                    Keywords.of(runs.get(0).variant().scheme()),
                    runs.get(0).variant().lambdaText(),
                    Groups.of(runs.stream(), Result::label).map(LearningCurve::point).toList()))
        .toList();
  }

  private static Point point(List<Result> runs) {
    double[] means =
        Groups.of(runs.stream(), run -> Objects.requireNonNull(run.task().set()).repeat())
            .mapToDouble(
                repeat ->
                    repeat.stream()
                        .mapToDouble(run -> run.measurement().againstNn())
                        .average()
                        .orElseThrow())
            .toArray();
    return new Point(
        Objects.requireNonNull(runs.get(0).task().trainSize()), means.length, Interval.of(means));
  }

  /** How many samples each model needs: in the default scheme if it ran in that, or else alone. */
  static List<String> findings(List<LearningCurve> curves) {
    Map<String, LearningCurve> judged = new LinkedHashMap<>();
    for (LearningCurve curve : curves) {
      if (List.of("alone", "guarded").contains(Variant.name(curve.scheme, curve.lambda))) {
        judged.put(curve.method, curve);
      }
    }
    return judged.values().stream()
        .filter(curve -> curve.points.size() > 1)
        .map(LearningCurve::finding)
        .toList();
  }

  private String finding() {
    Point last = points.get(points.size() - 1);
    Point best = Collections.min(points, Comparator.comparingDouble(Point::mean));
    int first = points.size();
    while (first > 0 && points.get(first - 1).mean() <= best.mean() + ENOUGH) {
      first--;
    }
    boolean settled = first < points.size() - 1;
    boolean falling = best.equals(last);
    Point other = settled ? points.get(first) : falling ? points.get(first - 1) : best;
    return (scheme.equals("none") ? "Alone, " : "In the guarded scheme, ")
        + method
        + " has "
        + Figures.change(other.mean())
        + " against NN from "
        + other.trainSize
        + (other.trainSize == 1 ? " sample" : " samples")
        + " and "
        + Figures.change(last.mean())
        + " from "
        + last.trainSize
        + (settled
            ? ", so the further ones save at most 1% of NN's cost on average."
            : falling
                ? ", so more samples may save more."
                : ". The former is its best, so the cost does not fall steadily with more"
                    + " samples.");
  }
}
