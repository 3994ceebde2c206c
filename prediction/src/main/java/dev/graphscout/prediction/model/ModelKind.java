package dev.graphscout.prediction.model;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.fixed.TourParameters;
import dev.graphscout.prediction.fixed.TreeParameters;
import dev.graphscout.prediction.forecast.ForecastParameters;
import dev.graphscout.prediction.parameters.Parameters;
import dev.graphscout.prediction.policy.PolicyParameters;
import java.util.Arrays;
import java.util.Optional;

/** The kinds of model. A constant's name in lower case is what files and commands call it. */
@Internal
public enum ModelKind {
  TREE(TreeParameters.class),
  TOUR(TourParameters.class),
  FORECAST(ForecastParameters.class),
  POLICY(PolicyParameters.class);

  final Class<? extends Parameters> parameters;

  ModelKind(Class<? extends Parameters> parameters) {
    this.parameters = parameters;
  }

  static ModelKind of(Parameters parameters) {
    return Arrays.stream(values())
        .filter(kind -> kind.parameters.isInstance(parameters))
        .findFirst()
        .orElseThrow();
  }

  public static Optional<ModelKind> named(String name) {
    return Arrays.stream(values()).filter(kind -> Keywords.of(kind).equals(name)).findFirst();
  }
}
