package dev.graphscout.experiment.report;

import dev.graphscout.experiment.chart.Axis;
import dev.graphscout.experiment.chart.Chart;
import dev.graphscout.experiment.chart.Panels;
import dev.graphscout.experiment.chart.Series;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.results.Groups;
import dev.graphscout.prediction.model.CostError;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.synthetic.NoisyCosts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The charts of cost against the error of synthetic predictions, with a curve for each scheme. */
final class ErrorCharts {
  private final DatasetView view;

  private ErrorCharts(DatasetView view) {
    this.view = view;
  }

  static List<Chart> of(DatasetView view, boolean byLength) {
    ErrorCharts charts = new ErrorCharts(view);
    List<Chart> all = new ArrayList<>();
    for (boolean trees : new boolean[] {false, true}) {
      all.addAll(charts.byRelativeError(trees, byLength));
      all.addAll(byLength ? charts.byLengthError(trees) : List.of());
    }
    all.addAll(charts.byNoise());
    return all;
  }

  private List<Chart> byRelativeError(boolean trees, boolean byLength) {
    List<Panels.Curve> curves =
        curves(spoilt(trees), each -> each.figures().relativeError(), Standing::againstNn);
    List<Panels.Curve> models =
        models()
            .filter(model -> model.task().isTree() == trees)
            .flatMap(
                model -> Stream.ofNullable(model.spread().error()).map(error -> mark(model, error)))
            .toList();
    // Without models, the chart of length errors says the same.
    return byLength && models.isEmpty()
        ? List.of()
        : againstNn(
            "Cost against relative error, for " + kind(trees),
            "Lines are synthetic or given "
                + kind(trees)
                + ", alone and within schemes."
                + (models.isEmpty()
                    ? ""
                    : " Each model, alone, stands at its measured error, with that error's 95%"
                        + " interval.")
                + (models().anyMatch(model -> model.task().isTree() != trees)
                    ? " Models that predict "
                        + kind(!trees)
                        + " stand in a chart of their own, if there are synthetic "
                        + kind(!trees)
                        + "."
                    : ""),
            Axis.linear("relative error", "relative_error"),
            curves,
            models);
  }

  private List<Chart> byLengthError(boolean trees) {
    List<Panels.Curve> curves =
        curves(spoilt(trees), each -> each.figures().lengthError(), each -> each.figures().ratio());
    return new Panels(
            "Cost against length error, for " + kind(trees) + view.where(),
            "Length error is the extra length or weight of a synthetic prediction ÷ MST.",
            Axis.linear("length error", "length_error"),
            Axis.linear("cost ÷ MST", "ratio"),
            view.standings().stream()
                .filter(each -> each.label().equals("nn"))
                .map(nn -> Guides.nn(nn.figures().ratio(), curves))
                .toList())
        .of(curves);
  }

  private List<Chart> byNoise() {
    List<Panels.Curve> models =
        models()
            .flatMap(
                model ->
                    Optional.ofNullable(model.figures().costError())
                        .map(CostError::relative)
                        .map(
                            error ->
                                mark(model, new Interval(NoisyCosts.sigmaOf(error), null, null)))
                        .stream())
            .toList();
    return againstNn(
        "Cost against noise in the costs",
        "Lines are plans on the true costs with lognormal noise, alone and within schemes."
            + (models.isEmpty()
                ? ""
                : " Predicted costs, alone, stand at the sigma that gives their mean absolute"
                    + " error."),
        Axis.linear("sigma of the noise", "sigma"),
        curves(
            each -> each.task().isNoisy() && !each.task().isMatched(),
            each -> each.figures().wantedError(),
            Standing::againstNn),
        models);
  }

  private List<Chart> againstNn(
      String title, String caption, Axis x, List<Panels.Curve> curves, List<Panels.Curve> models) {
    if (curves.isEmpty()) {
      return List.of();
    }
    List<Panels.Curve> all = Stream.concat(curves.stream(), models.stream()).toList();
    return new Panels(
            title + view.where(),
            caption + (models.isEmpty() ? "" : view.sizeNote()),
            x,
            Axis.AGAINST_NN,
            List.of(Guides.nn(0, all)))
        .of(all);
  }

  private static String kind(boolean trees) {
    return trees ? "trees" : "tours";
  }

  private static Predicate<Standing> spoilt(boolean trees) {
    return each ->
        each.task().isTree() == trees
            && !each.task().isNoisy()
            && !each.task().isMatched()
            && (each.task().kind() == Task.Kind.SYNTHETIC || each.task().kind() == Task.Kind.GIVEN);
  }

  private Stream<Standing> models() {
    return view.atLargestSize()
        .filter(each -> each.task().kind() == Task.Kind.MODEL && each.isAlone());
  }

  private static Panels.Curve mark(Standing model, Interval error) {
    Series.Range across =
        error.low() == null || error.high() == null
            ? null
            : new Series.Range(error.low(), error.high());
    return new Panels.Curve(
        "model " + model.name(),
        model.group(),
        "model",
        Series.Line.NONE,
        List.of(new Series.Point(error.mean(), model.againstNn(), across, null)));
  }

  private List<Panels.Curve> curves(
      Predicate<Standing> wanted,
      Function<Standing, @Nullable Double> x,
      ToDoubleFunction<Standing> y) {
    Function<Standing, String> name =
        each -> (each.task().kind() == Task.Kind.GIVEN ? "given, " : "") + each.scheme();
    return Groups.of(
            view.standings().stream().filter(wanted).filter(each -> x.apply(each) != null),
            name::apply)
        .map(
            own ->
                new Panels.Curve(
                    name.apply(own.get(0)),
                    own.get(0).group(),
                    name.apply(own.get(0)),
                    own.get(0).line(),
                    own.stream()
                        .map(
                            each ->
                                new Series.Point(
                                    Objects.requireNonNull(x.apply(each)), y.applyAsDouble(each)))
                        .sorted(Comparator.comparingDouble(Series.Point::x))
                        .toList()))
        .toList();
  }
}
