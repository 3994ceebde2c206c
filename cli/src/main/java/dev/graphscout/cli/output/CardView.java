package dev.graphscout.cli.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.graphscout.graph.core.Ratios;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.Durations;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints a model's card. */
public final class CardView {
  private CardView() {}

  public static void print(Model model, boolean json, Terminal terminal) {
    Model onArcs = model.forKind(true);
    if (json) {
      ObjectNode fields = fields(model);
      terminal.json(onArcs.equals(model) ? fields : fields.set("onDirectedGraphs", fields(onArcs)));
      return;
    }
    print(model, terminal);
    if (!onArcs.equals(model)) {
      terminal.print("");
      print(onArcs, terminal);
    }
  }

  private static ObjectNode fields(Model model) {
    ObjectNode fields =
        Json.MAPPER
            .createObjectNode()
            .put("type", "model")
            .put("kind", model.name())
            .put("vertices", model.labels().size())
            .put("directed", model.isDirected())
            .put("usesCoordinates", model.parameters().usesCoordinates());
    fields.setAll(Json.MAPPER.<ObjectNode>valueToTree(model.card()));
    fields.withObjectProperty("data").remove("hashes");
    return fields;
  }

  private static void print(Model model, Terminal terminal) {
    Card card = model.card();
    TextTable grid =
        new TextTable(2)
            .row(
                "model",
                model.name()
                    + (model.labels().size() == 0
                        ? " for unseen graphs"
                        : " of " + Figures.count(model.labels().size()) + " vertices")
                    + (model.isDirected() ? ", directed" : ""))
            .row("method", card.method() + (card.exact() ? ", exact" : ", not exact"))
            .row("data", data(card.data()))
            .row(
                "settings",
                "seed "
                    + card.seed()
                    + (card.settings().isEmpty() ? "" : ", " + pairs(card.settings())))
            .row("versions", pairs(card.versions()))
            .row(
                "empirical cost",
                card.empiricalCost() == null ? "not measured" : Figures.cost(card.empiricalCost()));
    if (card.data().reading() != null) {
      grid.row("read as", card.data().reading());
    }
    if (model.parameters().usesCoordinates()) {
      grid.row("coordinates", "used where the graph has them, which the paper does not allow");
    }
    Card.Validation checked = card.validation();
    if (checked == null) {
      grid.row("validation", "none");
    } else {
      validation(grid, checked, model);
    }
    if (card.pac() != null) {
      grid.row("PAC bound", bound(card, card.pac())).row("guarantee", guarantee(card, card.pac()));
    }
    if (card.learningCurve() != null && !card.learningCurve().isEmpty()) {
      grid.row(
          "error by samples",
          card.learningCurve().stream()
              .map(point -> point.samples() + ": " + error(point.eta(), card))
              .collect(Collectors.joining("; ")));
    }
    for (Card.Trial trial : Objects.requireNonNullElse(card.comparison(), List.<Card.Trial>of())) {
      grid.row("tried " + trial.kind(), outcome(trial, model));
    }
    Objects.requireNonNullElse(card.caveats(), List.<String>of())
        .forEach(caveat -> grid.row("caveat", caveat));
    grid.print(terminal);
  }

  private static void validation(TextTable grid, Card.Validation checked, Model model) {
    grid.row(
        "validation",
        checked.samples()
            + (model.labels().size() == 0 ? " run" : " sample")
            + (checked.samples() == 1 ? "" : "s")
            + filled(checked.filled())
            + ": cost "
            + Figures.cost(checked.cost())
            + " alone, NN "
            + Figures.cost(checked.nnCost()));
    grid.row(
        "against NN",
        ratio(checked.asRun(), checked.samples())
            + (checked.guarded() == null ? " alone" : " in the guarded scheme"));
    if (Ratios.differ(checked.asRun().ratio(), checked.ratio())) {
      grid.row(
          "alone",
          ratio(
                  new Card.AgainstNn(checked.ratio(), checked.low(), checked.high()),
                  checked.samples())
              + ", so the scheme makes a difference");
    }
    if (checked.eta() != null && checked.relativeError() != null) {
      grid.row(
          "mean error",
          error(checked.eta(), model.card())
              + " (relative "
              + Figures.fixed(checked.relativeError(), 3)
              + ")");
    }
    grid.row("best lambda", Figures.exact(checked.lambda()) + " in the modified scheme");
  }

  private static String ratio(Card.AgainstNn ratio, int samples) {
    String interval = TextTable.interval(ratio.low(), ratio.high());
    return Figures.change(ratio.ratio())
        + (ratio.low() == null || samples < 2
            ? " (no interval)"
            : interval.isEmpty() ? " (the same on each)" : " (95% interval " + interval + ")");
  }

  private static String error(double error, Card card) {
    return Figures.cost(
        Ratios.withoutNoise(error, Objects.requireNonNullElse(card.empiricalCost(), 0.0)));
  }

  private static String outcome(Card.Trial trial, Model kept) {
    String verdict = trial.kind().equals(kept.name()) ? ": kept" : "";
    if (trial.ratio() == null) {
      return trial.problem() + verdict;
    }
    Card.AgainstNn run =
        Objects.requireNonNullElse(
            trial.guarded(), new Card.AgainstNn(trial.ratio(), trial.low(), trial.high()));
    String interval = TextTable.interval(run.low(), run.high());
    return Figures.change(run.ratio())
        + " against NN"
        + (interval.isEmpty() ? "" : " (" + interval + ")")
        + (Ratios.differ(run.ratio(), trial.ratio())
            ? ", " + Figures.change(trial.ratio()) + " alone"
            : "")
        + ", in "
        + Durations.rough(trial.seconds())
        + verdict;
  }

  private static String data(Card.Data data) {
    return data.source()
        + ": "
        + Figures.count(data.samples())
        + " samples"
        + (data.days() == null
            ? ""
            : " drawn from " + Figures.count(data.days()) + " measured ones")
        + filled(data.filled())
        + ", SHA-256 "
        + data.sha256();
  }

  private static String filled(@Nullable Double share) {
    return share == null || share == 0
        ? ""
        : " (" + Figures.share(share) + " of the costs filled in)";
  }

  private static String bound(Card card, Card.Pac pac) {
    return "epsilon "
        + error(pac.epsilon(), card)
        + " at delta "
        + Figures.exact(pac.delta())
        + ", with eta-max "
        + error(pac.etaMax(), card)
        + (pac.etaMaxEstimated() ? " (an estimate from the data)" : "");
  }

  private static String guarantee(Card card, Card.Pac pac) {
    if (pac.guaranteed()) {
      return "if the samples are independent and eta-max holds, the expected error is within"
          + " epsilon of the best with probability "
          + Figures.exact(1 - pac.delta());
    }
    if (pac.refusal() != null) {
      return "none: " + pac.refusal();
    }
    return "none: "
        + (!card.exact()
            ? "the learner is a heuristic"
            : pac.etaMaxEstimated()
                ? "eta-max is only an estimate"
                : "a larger error than eta-max was seen");
  }

  private static String pairs(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " " + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}
