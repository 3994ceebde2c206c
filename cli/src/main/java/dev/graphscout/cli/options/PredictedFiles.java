package dev.graphscout.cli.options;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.prediction.model.PredictedCosts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files of predicted costs that a command plans on. */
public final class PredictedFiles {
  @Option(
      names = "--predicted-costs",
      paramLabel = "FILE",
      order = 23,
      description = "Plan each run on the sample of its name in this table or folder.")
  public List<Path> files = new ArrayList<>();

  @Option(
      names = "--predicted-weight",
      paramLabel = "NAME",
      order = 23,
      description = "The column that holds those costs, in place of --weight.")
  @Nullable String weight;

  /** Reads each file, and checks that it covers a dataset. */
  public List<Source.Predicted> read(Reading reading, Dataset dataset) {
    InputException.require(
        weight == null || !files.isEmpty(), "--predicted-weight is for --predicted-costs");
    ReadOptions options =
        weight == null ? reading.options() : reading.options().columns(List.of()).weight(weight);
    List<Source.Predicted> sources = new ArrayList<>();
    for (Path file : files) {
      Source.Predicted source =
          new Source.Predicted(
              file.toString(),
              new PredictedCosts(
                  SampleFiles.readPredictions(List.of(file), options).stream()
                      .map(reading::shuffled)
                      .toList()),
              null);
      try {
        source.check(dataset);
      } catch (InputException e) {
        throw e.in(file);
      }
      sources.add(source);
    }
    return sources;
  }
}
