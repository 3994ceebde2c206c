package dev.graphscout.experiment.report;

import dev.graphscout.experiment.chart.Axis;
import dev.graphscout.experiment.chart.Chart;
import dev.graphscout.experiment.chart.Panels;
import dev.graphscout.experiment.chart.Series;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.results.ByChange;
import dev.graphscout.experiment.results.Groups;
import dev.graphscout.experiment.results.LearningCurve;
import dev.graphscout.experiment.results.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The charts of cost against a quantity that the config varies. */
final class SweepCharts {
  private static final String DASHED = " Dashed lines run alone.";

  private SweepCharts() {}

  static List<Chart> byLambda(DatasetView view) {
    boolean matched = view.standings().stream().anyMatch(each -> each.task().isMatched());
    List<Panels.Curve> curves =
        Groups.of(
                view.atLargestSize()
                    .filter(each -> !each.isAlone() && !each.figures().lambda().equals("auto")),
                each -> List.of(each.name(), each.figures().scheme()))
            .map(variants -> byLambda(variants, matched))
            .toList();
    if (curves.stream().allMatch(curve -> curve.points().size() < 2)) {
      return List.of();
    }
    return new Panels(
            "Cost against λ" + view.where(),
            "A larger λ gives NN a larger share of the walk. Runs alone or with an automatic λ are"
                + " not shown."
                + view.sizeNote(),
            Axis.fitting("λ", "lambda", Guides.places(curves)),
            Axis.AGAINST_NN,
            List.of(Guides.nn(0, curves)))
        .of(curves);
  }

  private static Panels.Curve byLambda(List<Standing> variants, boolean matched) {
    Standing first = variants.get(0);
    String scheme = first.figures().scheme();
    Task task = first.task();
    boolean model = task.isOnline() || task.isMatched();
    return new Panels.Curve(
        first.name() + ", " + scheme,
        scheme
            + (model
                ? ", online methods" + (matched ? " and their matches" : "")
                : ", offline predictions"),
        task.isMatched()
            ? Objects.requireNonNull(task.model()).name()
            : model ? task.method() : first.name(),
        task.isOnline() ? Series.Line.SOLID : Series.Line.DASHED,
        variants.stream()
            .map(
                each ->
                    new Series.Point(Double.parseDouble(each.figures().lambda()), each.againstNn()))
            .sorted(Comparator.comparingDouble(Series.Point::x))
            .toList());
  }

  static List<Chart> byVertices(DatasetView view) {
    Map<String, Map<Integer, Double>> ratios =
        view.results().stream()
            .filter(result -> Double.isFinite(result.measurement().ratio()))
            .collect(
                Collectors.groupingBy(
                    Result::label,
                    Collectors.groupingBy(
                        result -> result.size().vertices(),
                        TreeMap::new,
                        Collectors.averagingDouble(result -> result.measurement().ratio()))));
    List<Panels.Curve> curves = new ArrayList<>();
    for (Standing each : view.atLargestSize().toList()) {
      String label = each.variant().label(each.task().title(), each.runs().wantedError(), "");
      List<Series.Point> points =
          ratios.getOrDefault(label, Map.of()).entrySet().stream()
              .map(at -> new Series.Point(at.getKey(), at.getValue()))
              .toList();
      if (points.size() > 1) {
        curves.add(each.curve(points));
      }
    }
    return new Panels(
            "Cost against size" + view.where(),
            "Each point is the mean over the instances of that size." + DASHED + view.sizeNote(),
            Axis.fitting("vertices", "vertices", Guides.places(curves)),
            Axis.linear("cost ÷ MST", "ratio"),
            List.of())
        .of(curves);
  }

  static List<Chart> bySamples(DatasetView view) {
    List<Panels.Curve> curves = new ArrayList<>();
    for (LearningCurve curve : view.comparison().studies().learningCurves()) {
      Standing any =
          view.standings().stream()
              .filter(each -> each.task().method().equals(curve.method()))
              .filter(each -> each.figures().scheme().equals(curve.scheme()))
              .filter(each -> each.figures().lambda().equals(curve.lambda()))
              .findFirst()
              .orElseThrow();
      curves.add(
          any.curve(
              curve.method(),
              curve.points().stream()
                  .map(at -> Guides.point(at.trainSize(), at.againstNn()))
                  .toList()));
    }
    List<Series> guides = new ArrayList<>();
    view.hindsight()
        .ifPresent(best -> guides.add(Guides.hindsight(Guides.level(best.againstNn(), curves))));
    // Where every model is far below NN, its line would flatten their curves.
    double gap = view.hindsight().map(Standing::againstNn).orElse(0.0);
    if (curves.stream()
        .flatMap(curve -> curve.points().stream())
        .anyMatch(at -> at.y() > gap / 2)) {
      guides.add(Guides.nn(0, curves));
    }
    return new Panels(
            "Cost against training samples" + view.where(),
            "Means with 95% intervals over the repeats. All are tested on the same instances, so"
                + " the intervals cover only the choice of the training samples."
                + DASHED,
            Axis.fitting("training samples", "train_size", Guides.places(curves)),
            Axis.AGAINST_NN,
            guides)
        .of(curves);
  }

  /** The chart of one dataset's shifts, if it has several. */
  static List<Chart> byShift(List<DatasetView> shifts, boolean named) {
    if (shifts.size() < 2) {
      return List.of();
    }
    Map<String, List<Series.Point>> points = new HashMap<>();
    for (DatasetView view : shifts) {
      for (Standing each : view.standings()) {
        points
            .computeIfAbsent(each.label(), label -> new ArrayList<>())
            .add(
                Guides.point(
                    Objects.requireNonNull(view.dataset().shift()), each.figures().againstNn()));
      }
    }
    List<Panels.Curve> curves =
        Groups.of(shifts.stream().flatMap(DatasetView::atLargestSize), Standing::label)
            .map(same -> same.get(0))
            .filter(each -> each.figures().online() && !each.label().equals("nn"))
            .sorted(Comparator.comparing(each -> each.task().kind() != Task.Kind.MODEL))
            .map(each -> each.curve(points.getOrDefault(each.label(), List.of())))
            .toList();
    List<Series.Point> best =
        points.getOrDefault(Task.PERFECT_TOUR, List.of()).stream()
            .map(at -> new Series.Point(at.x(), at.y()))
            .toList();
    return new Panels(
            "Cost against shift" + (named ? " on " + shifts.get(0).dataset().name() : ""),
            "The online methods' means with 95% intervals. At shift s, the costs are 1 - s times"
                + " those that the models learned from, plus s times those of the test"
                + " distribution."
                + DASHED
                + shifts.get(0).sizeNote(),
            Axis.linear("shift", "shift"),
            Axis.AGAINST_NN,
            List.of(Guides.hindsight(best), Guides.nn(0, curves)))
        .of(curves);
  }

  static List<Chart> byChange(List<ByChange> changes, List<DatasetView> views) {
    Map<String, Standing> standings = new HashMap<>();
    views.stream()
        .flatMap(DatasetView::atLargestSize)
        .forEach(each -> standings.put(each.figures().label(), each));
    List<Panels.Curve> curves = new ArrayList<>();
    for (ByChange change : changes) {
      Standing standing = standings.get(change.label());
      if (standing != null
          && change.points().stream().map(ByChange.Point::changedShare).distinct().count() > 1
          && !change.label().equals("nn")) {
        curves.add(
            standing.curve(
                change.points().stream()
                    .map(
                        at ->
                            new Series.Point(
                                100 * at.changedShare(), Guides.percent(at.againstNn())))
                    .toList()));
      }
    }
    return new Panels(
            "Cost against changed edges",
            "Each point is a graph, or the mean over a set of samples. Synthetic predictions are"
                + " not shown."
                + DASHED
                + views.stream()
                    .map(DatasetView::sizeNote)
                    .distinct()
                    .collect(Collectors.joining()),
            Axis.percent("share of edges closed or new", "changed_percent"),
            Axis.AGAINST_NN,
            List.of(Guides.nn(0, curves)))
        .of(curves);
  }
}
