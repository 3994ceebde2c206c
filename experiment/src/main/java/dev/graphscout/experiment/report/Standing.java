package dev.graphscout.experiment.report;

import dev.graphscout.experiment.chart.Panels;
import dev.graphscout.experiment.chart.Series;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.experiment.results.MethodRuns;
import dev.graphscout.experiment.results.MethodStatistics;
import java.util.List;

/** All that a report knows of one method at one error and in one scheme. */
record Standing(MethodStatistics figures, MethodRuns runs, Spread spread) {
  Task task() {
    return runs.task();
  }

  Variant variant() {
    return runs.variant();
  }

  /** The label without the scheme. */
  String name() {
    return Variant.ALONE.label(task().title(), runs.wantedError(), runs.remark());
  }

  String label() {
    return variant().label(name(), Double.NaN, "");
  }

  /** The scheme alone. */
  String scheme() {
    return Variant.name(figures.scheme(), figures.lambda());
  }

  boolean isAlone() {
    return variant().equals(Variant.ALONE);
  }

  boolean isHindsight() {
    return task().kind() == Task.Kind.PERFECT && !task().isTree() && isAlone();
  }

  /** Whether it runs alone or in the default scheme. */
  boolean isMain() {
    return isAlone() || scheme().equals("guarded");
  }

  /** The chart that it goes to if one is too small. */
  String group() {
    return isMain()
        ? "alone and guarded"
        : figures.scheme() + (figures.scheme().equals("guarded") ? " with a given λ" : "");
  }

  Series.Line line() {
    return isAlone() ? Series.Line.DASHED : Series.Line.SOLID;
  }

  /** A curve that is named after this method, and has the colour of its other variants. */
  Panels.Curve curve(List<Series.Point> points) {
    return curve(name(), points);
  }

  Panels.Curve curve(String name, List<Series.Point> points) {
    String label = variant().label(name, Double.NaN, "");
    return new Panels.Curve(label, group(), isMain() ? name : label, line(), points);
  }

  /** The mean of cost against NN, in percent. */
  double againstNn() {
    return Guides.percent(figures.againstNn().mean());
  }
}
