package dev.graphscout.experiment.report;

import dev.graphscout.experiment.chart.FigureTable;
import dev.graphscout.experiment.chart.FigureTable.Column;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.results.Groups;
import dev.graphscout.experiment.results.Result;
import dev.graphscout.experiment.run.TrainedModels;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.evaluate.Estimate;
import dev.graphscout.training.learn.PacBound;
import dev.graphscout.training.setup.LearnerConfig;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The PAC bound at each size, beside what was measured. */
final class PacTable {
  private record Row(Standing standing, int size, double epsilon, double etaMax, double nn) {}

  private PacTable() {}

  static List<FigureTable> of(DatasetView view, TrainedModels models) {
    Stream<Standing> sized =
        view.standings().stream()
            .filter(each -> each.task().kind() == Task.Kind.MODEL && each.isAlone())
            .filter(each -> each.task().trainSize() != null);
    List<Row> rows =
        Groups.of(sized, each -> each.task().method())
            .flatMap(sizes -> rows(view, sizes, models))
            .toList();
    return rows.isEmpty()
        ? List.of()
        : List.of(
            FigureTable.of(
                "The PAC bound" + view.where(),
                "With probability 95%, an exact learner's mean error is within ε of the best tour's"
                    + " or tree's. The bound needs a largest error, for which the largest seen in"
                    + " any of the model's trainings stands here, so it is no guarantee. For a tree"
                    + " it bounds the weight above the MST. The last column is measured, for the"
                    + " model alone.",
                List.<Column<Row>>of(
                    Column.text("model", row -> row.standing.task().method()),
                    Column.number("samples", "train_size", row -> (double) row.size, Figures::cost),
                    Column.number("largest error", "eta_max", Row::etaMax, Figures::cost),
                    Column.number("bound ε", "epsilon", Row::epsilon, Figures::cost),
                    Column.number(
                        "ε ÷ NN's cost",
                        "epsilon_share",
                        row -> Estimate.known(row.epsilon / row.nn),
                        Figures::percent),
                    Column.number(
                        "against NN",
                        "against_nn",
                        row -> row.standing.figures().againstNn().mean(),
                        Figures::change)),
                rows));
  }

  /** One largest error serves all sizes, as few samples would understate it. */
  private static Stream<Row> rows(DatasetView view, List<Standing> sizes, TrainedModels models) {
    String method = sizes.get(0).task().method();
    List<Model> trained =
        view.results().stream()
            .map(Result::task)
            .filter(task -> task.method().equals(method))
            .flatMap(task -> models.of(task).stream())
            .distinct()
            .toList();
    Optional<Card.Pac> largest =
        trained.stream()
            .flatMap(model -> Stream.ofNullable(model.card().pac()))
            .max(Comparator.comparingDouble(Card.Pac::etaMax));
    Optional<PacBound> bound =
        largest.flatMap(
            pac ->
                LearnerConfig.bound(
                    ((Source.Trained) Objects.requireNonNull(sizes.get(0).task().source()))
                        .learner()
                        .kind(),
                    trained.get(0).labels().size(),
                    pac.delta()));
    if (bound.isEmpty()) {
      return Stream.empty();
    }
    double etaMax = largest.orElseThrow().etaMax();
    // Draws from measured days know no more than those days.
    int days = Objects.requireNonNullElse(trained.get(0).card().data().days(), Integer.MAX_VALUE);
    double nn = Estimate.of(view.dataset().instances(), sizes.get(0).runs().runs()).nnCost();
    return sizes.stream()
        .map(
            each -> {
              int size = Objects.requireNonNull(each.task().trainSize());
              return new Row(
                  each, size, bound.get().epsilon(Math.min(size, days), etaMax), etaMax, nn);
            });
  }
}
