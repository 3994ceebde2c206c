package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Training;
import dev.graphscout.experiment.plan.TrainingSet;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.experiment.run.TrainedModels;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.prediction.model.CostError;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.provider.Expectations;
import dev.graphscout.training.evaluate.Caveats;
import dev.graphscout.training.evaluate.Overlap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What a reader must know of the models that ran on a dataset.
 *
 * @param shared for each model, on how many of the instances it was trained, at most
 * @param warnings sentences that a verdict must not be quoted without
 * @param remarks a sentence for each model that used coordinates, and for each error of predicted
 *     costs
 */
public record ModelCaveats(Map<String, Integer> shared, Set<String> warnings, Set<String> remarks) {
  public static ModelCaveats of(Dataset dataset, List<Result> results, TrainedModels models) {
    ModelCaveats caveats =
        new ModelCaveats(new LinkedHashMap<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
    Set<String> seen = new HashSet<>();
    results.stream()
        .map(Result::task)
        .filter(task -> task.kind() == Task.Kind.MODEL)
        .filter(
            task ->
                seen.add(models.trainingOf(task).map(Training::name).orElse("/" + task.method())))
        .forEach(task -> models.of(task).ifPresent(model -> caveats.add(task, model, dataset)));
    caveats.shared.forEach(
        (model, count) -> {
          if (count > 0) {
            caveats.warnings.add(Overlap.warning(model, count, dataset.instances()));
          }
        });
    MethodRuns.of(
            results.stream()
                .filter(
                    result ->
                        result.costError() != null
                            && result.variant().equals(Variant.ALONE)
                            && result.task().kind() == Task.Kind.MODEL)
                .toList(),
            false)
        .forEach(method -> caveats.add(method.label(), Objects.requireNonNull(method.costError())));
    return caveats;
  }

  private void add(String method, CostError error) {
    if (error.mean() == 0 && error.coverage() == 1) {
      warnings.add(
          method + " has the true costs, so its figures are those of a perfect prediction.");
    } else {
      remarks.add("The mean error of " + method + " is " + error.explain() + ".");
    }
  }

  private void add(Task task, Model model, Dataset dataset) {
    TrainingSet set = task.set();
    int count =
        Overlap.of(
            model.forKind(dataset.instances().hasDirected()).card().data(),
            set == null ? null : set.samples(),
            dataset.instances());
    shared.merge(task.method(), count, Math::max);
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
