package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Finds the providers in users' jars. */
@Internal
public final class Providers {
  private Providers() {}

  /** The provider of this name on the class path, if there is one. */
  public static Optional<PredictionProvider> find(String name) {
    return all().stream().filter(provider -> provider.name().equals(name)).findFirst();
  }

  public static List<PredictionProvider> all() {
    try {
      return ServiceLoader.load(PredictionProvider.class).stream()
          .map(ServiceLoader.Provider::get)
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException("a provider on the class path cannot be loaded: " + e.getMessage());
    }
  }
}
