package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.run.TrainedModels;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.provider.Expectations;
import dev.graphscout.training.evaluate.Caveats;
import dev.graphscout.training.evaluate.Overlap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a reader must know of the models that ran on a dataset.
 *
 * @param shared for each model, on how many of the instances it was trained
 * @param warnings sentences that a verdict must not be quoted without
 * @param remarks a sentence for each model that used coordinates
 */
public record ModelCaveats(
    Map<String, Integer> shared, List<String> warnings, List<String> remarks) {
  public static ModelCaveats of(Dataset dataset, List<Result> results, TrainedModels models) {
    ModelCaveats caveats = new ModelCaveats(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    Set<String> seen = new HashSet<>();
    results.stream()
        .map(Result::task)
        .filter(task -> seen.add(task.method()))
        .forEach(task -> models.of(task).ifPresent(model -> caveats.add(task, model, dataset)));
    return caveats;
  }

  private void add(Task task, Model model, Dataset dataset) {
    CostSamples training = task.source() instanceof Source.Trained ? dataset.training() : null;
    int count =
        Overlap.of(
            model.forKind(dataset.instances().hasDirected()).card().data(),
            training,
            dataset.instances());
    shared.put(task.method(), count);
    if (count > 0) {
      warnings.add(Overlap.warning(task.method(), count, dataset.instances()));
    }
    dataset
        .instances()
        .distinct()
        .map(Graph::isDirected)
        .distinct()
        .forEach(
            directed ->
                Expectations.otherKind(task.method(), model, directed).ifPresent(warnings::add));
    Caveats.ofCoordinates(task.method(), model, dataset.instances()).ifPresent(remarks::add);
  }
}
