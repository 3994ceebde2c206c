package dev.graphscout.experiment.plan;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.format.GraphFormats;
import dev.graphscout.graph.storage.Fingerprint;
import dev.graphscout.prediction.outside.OutsideProvider;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.Inputs;
import dev.graphscout.training.config.NamedGraph;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A plan with the config that it comes from. Reading it opens every input, so that no mistake waits
 * until later.
 *
 * @param inputs the files that the config named, in the order in which it asked for them
 * @param fingerprint a hash of the config and of those files
 * @param splitDays whether test draws come from other measured days than training draws
 */
public record PlanFile(
    Plan plan, Path config, List<List<Path>> inputs, String fingerprint, boolean splitDays) {
  /**
   * Reads and checks a config.
   *
   * @throws InputException at the first mistake
   */
  public static PlanFile read(Path file, Inputs inputs, Consumer<String> notes) {
    return read(file, inputs, notes, true);
  }

  /**
   * Reads a config again, from these files or copies of them.
   *
   * @throws InputException if they no longer have the fingerprint
   */
  public static PlanFile again(
      Path file, List<List<Path>> inputs, String fingerprint, boolean splitDays) {
    requireFingerprint(file, inputs, fingerprint);
    return read(file, Inputs.replaying(inputs), note -> {}, splitDays);
  }

  /** Refuses to go on with a config or inputs that have changed since they were first read. */
  public static void requireFingerprint(Path file, List<List<Path>> inputs, String fingerprint) {
    InputException.require(
        fingerprint(Config.read(file), inputs).equals(fingerprint),
        "the config or one of its inputs has changed since the experiment began; restore it, or"
            + " start again with --fresh");
  }

  private static String fingerprint(Config config, List<List<Path>> inputs) {
    Fingerprint print = new Fingerprint().add(config.canonical());
    inputs.forEach(
        files ->
            files.forEach(
                input ->
                    GraphFormats.withCompanions(input)
                        .forEach(part -> print.add(String.valueOf(part.getFileName())).add(part))));
    return print.hex();
  }

  /** As the other {@code read}, with a choice of the days from which test samples are drawn. */
  public static PlanFile read(Path file, Inputs inputs, Consumer<String> notes, boolean splitDays) {
    Config config = Config.read(file);
    Plan plan = new Planner(config, inputs, notes, splitDays).plan(NamedGraph.stem(file));
    return new PlanFile(plan, file, inputs.found(), fingerprint(config, inputs.found()), splitDays);
  }

  /** The config, its inputs, and the files in the commands of its outside predictors. */
  public List<Path> files() {
    Set<Path> files = new LinkedHashSet<>(List.of(config));
    inputs.forEach(files::addAll);
    plan.programs().forEach(program -> files.addAll(OutsideProvider.files(program.command())));
    return List.copyOf(files);
  }
}
