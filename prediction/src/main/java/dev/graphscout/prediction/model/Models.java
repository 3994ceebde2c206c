package dev.graphscout.prediction.model;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.prediction.fixed.SimpleProvider;
import dev.graphscout.prediction.outside.OutsideProvider;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Providers;
import dev.graphscout.prediction.provider.WithoutCoordinates;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the provider that a command or a config names. */
@Internal
public final class Models {
  /** The system property in which the launcher names the folder that holds {@code models}. */
  public static final String HOME = "graphscout.home";

  private Models() {}

  /** The file that a name stands for: a path from {@code base}, or else a shipped model. */
  public static Optional<Path> file(String name, Path base) {
    Path path = base.resolve(name);
    if (Files.exists(path) && !Files.isDirectory(path)) {
      return Optional.of(path);
    }
    return Optional.of(shipped().resolve(name + ".json")).filter(Files::isRegularFile);
  }

  /** A model file, a shipped model or a provider on the class path, in that order. */
  public static PredictionProvider find(String name, Path base) {
    return file(name, base)
        .<PredictionProvider>map(Model::load)
        .or(() -> Providers.find(name))
        .orElseThrow(
            () ->
                InputException.in(
                    base.resolve(name),
                    "there is no such model file; give a path, or one of these names: "
                        + String.join(", ", names())));
  }

  /** The same provider, which is shown no coordinates. */
  public static PredictionProvider withoutCoordinates(PredictionProvider provider) {
    if (provider instanceof Model model) {
      return model.withoutCoordinates();
    }
    return provider instanceof OutsideProvider outside
        ? outside.withoutCoordinates()
        : new SimpleProvider(
            provider.name(), known -> provider.open(new WithoutCoordinates(known)));
  }

  /** The folder of the shipped models. */
  public static Path shipped() {
    return Path.of(System.getProperty(HOME, "."), "models");
  }

  private static List<String> names() {
    String[] files = Objects.requireNonNullElse(shipped().toFile().list(), new String[0]);
    return Stream.concat(
            Arrays.stream(files)
                .filter(file -> file.endsWith(".json"))
                .map(file -> file.replace(".json", "")),
            Providers.all().stream().map(PredictionProvider::name))
        .sorted()
        .toList();
  }
}
