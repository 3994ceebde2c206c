package dev.graphscout.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Guarantee;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.MapDifference;
import dev.graphscout.graph.core.Ratios;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.prediction.model.CostError;
import dev.graphscout.solver.tree.SpanningTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One finished run, as {@code explore} and {@code solve} show it.
 *
 * @param sample the instance's name among the samples
 * @param unreachable how many more vertices closures cut off
 * @param difference how the graph differs from the strategy's map
 */
public record RunView(
    @Nullable String sample,
    int vertices,
    long edges,
    boolean directed,
    int unreachable,
    @Nullable MapDifference difference,
    double mst,
    Strategy strategy,
    Exploration run,
    @Nullable Predicted predicted) {
  /** How wrong the predicted costs were, and what came of them: the run's cost ÷ NN's. */
  record Predicted(@Nullable CostError error, double againstNn) {}

  public static RunView of(
      @Nullable String sample,
      Reachable world,
      @Nullable MapDifference difference,
      Strategy strategy,
      Exploration run) {
    return of(
        sample, world, difference, strategy, run, SpanningTree.minimum(world.graph()).weight());
  }

  /** The same where the MST is known. */
  public static RunView of(
      @Nullable String sample,
      Reachable world,
      @Nullable MapDifference difference,
      Strategy strategy,
      Exploration run,
      double mst) {
    Graph graph = world.graph();
    return new RunView(
        sample,
        graph.vertexCount(),
        graph.edgeCount(),
        graph.isDirected(),
        world.unreachable(),
        difference,
        mst,
        strategy,
        run,
        null);
  }

  /** The same run of a plan on predicted costs, beside NN's in the same world. */
  public RunView withPrediction(Optional<CostError> error, Reachable world) {
    double nn = Explorer.run(world, Algorithms.nearestNeighbor(), false).cost();
    return new RunView(
        sample,
        vertices,
        edges,
        directed,
        unreachable,
        difference,
        mst,
        strategy,
        run,
        new Predicted(error.orElse(null), Ratios.of(run.cost(), nn)));
  }

  private double ratio() {
    return Ratios.of(run.cost(), mst);
  }

  /** Writes the run as one line of JSON. It streams, which starts faster and holds less. */
  public void json(Terminal terminal, String name) {
    try (JsonGenerator json =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .createGenerator(terminal.out())) {
      json.writeStartObject();
      if (sample != null) {
        json.writeStringField("sample", sample);
      }
      json.writeStringField("strategy", name);
      numbers(
          json,
          "vertices edges mst cost ratio fallbacks unreachable",
          vertices,
          (double) edges,
          mst,
          run.cost(),
          ratio(),
          run.steps(Mover.FALLBACK),
          unreachable);
      if (predicted != null) {
        CostError error =
            Objects.requireNonNullElse(predicted.error, new CostError(Double.NaN, 0, 0));
        numbers(
            json,
            "againstNn costError relativeCostError costCoverage",
            predicted.againstNn,
            error.mean(),
            Objects.requireNonNullElse(error.relative(), Double.NaN),
            error.coverage());
      }
      if (difference != null) {
        json.writeFieldName("difference");
        json.writeRawValue(Json.line(difference));
      }
      json.writeObjectFieldStart("split");
      numbers(
          json, "algorithm nn home", run.algorithmCost(), run.cost(Mover.NN), run.cost(Mover.HOME));
      json.writeEndObject();
      Guarantee bound = strategy.guarantee().orElse(null);
      if (bound != null && !directed) {
        json.writeObjectFieldStart("bound");
        numbers(
            json,
            "algorithmFactor optimumFactor",
            bound.algorithmFactor(),
            bound.optimumFactor(vertices));
        json.writeEndObject();
      }
      json.writeFieldName("order");
      json.writeArray(run.order().toArray(String[]::new), 0, vertices);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void numbers(JsonGenerator json, String names, double... values)
      throws IOException {
    List<String> fields = Lines.words(names);
    for (int i = 0; i < values.length; i++) {
      json.writeFieldName(fields.get(i));
      json.writeNumber(Double.isFinite(values[i]) ? Figures.exact(values[i]) : "null");
    }
  }

  /** Prints one run in full, or a line for each sample and their means. */
  public static void table(List<RunView> views, Terminal terminal, String name) {
    RunView first = views.get(0);
    ToDoubleFunction<ToDoubleFunction<RunView>> mean =
        figure -> views.stream().mapToDouble(figure).average().orElse(0);
    if (first.sample != null) {
      TextTable samples =
          new TextTable(1, "sample", "mst", "cost", "ratio", "against NN", "cost error");
      views.forEach(
          view ->
              samples.row(
                  String.valueOf(view.sample),
                  Figures.cost(view.mst),
                  Figures.cost(view.run.cost()),
                  Figures.fixed(view.ratio(), 3),
                  view.predicted == null ? "" : Figures.change(view.predicted.againstNn),
                  TextTable.optional(view.predicted == null ? null : view.predicted.error)));
      samples.withoutEmptyColumnsFrom(4).print(terminal);
      terminal.print("");
    }
    long fallbacks = views.stream().mapToLong(view -> view.run.steps(Mover.FALLBACK)).sum();
    String prefix = first.sample == null ? "" : "mean ";
    TextTable grid =
        new TextTable(2)
            .row("strategy", name)
            .row(
                "graph",
                Figures.count((long) first.vertices + first.unreachable)
                    + " vertices, "
                    + (views.stream().allMatch(view -> view.edges == first.edges) ? "" : "up to ")
                    + Figures.count(views.stream().mapToLong(RunView::edges).max().orElse(0))
                    + " edges")
            .row(prefix + "mst", Figures.cost(mean.applyAsDouble(RunView::mst)))
            .row(prefix + "cost", Figures.cost(mean.applyAsDouble(view -> view.run.cost())))
            .row(prefix + "ratio", Figures.fixed(mean.applyAsDouble(RunView::ratio), 3));
    first
        .strategy
        .guarantee()
        .ifPresent(
            bound ->
                grid.row(
                        prefix + "split",
                        "own steps "
                            + Figures.cost(
                                mean.applyAsDouble(view -> view.run.cost(Mover.ALGORITHM)))
                            + ", NN "
                            + Figures.cost(
                                mean.applyAsDouble(
                                    view ->
                                        view.run.cost(Mover.NN) + view.run.cost(Mover.FALLBACK)))
                            + (fallbacks > 0 ? " with the fallbacks" : "")
                            + ", the way home "
                            + Figures.cost(mean.applyAsDouble(view -> view.run.cost(Mover.HOME))))
                    .row("bound", first.describe(bound)));
    addPrediction(views.stream().map(RunView::predicted).filter(Objects::nonNull).toList(), grid);
    if (first.difference != null && views.size() == 1) {
      grid.row("against the map", describe(first.difference));
    } else if (first.difference != null) {
      grid.row(
          "against the map",
          Figures.percent(
                  mean.applyAsDouble(
                      view -> Objects.requireNonNull(view.difference).changedShare()))
              + " of its edges closed or new, on average; --json has the counts");
    }
    if (views.stream().anyMatch(view -> view.unreachable > 0)) {
      grid.row(
          prefix + "unreachable",
          Figures.cost(mean.applyAsDouble(RunView::unreachable))
              + " vertices, cut off by closures");
    }
    if (fallbacks > 0) {
      grid.row(
          "fallbacks",
          Figures.count(fallbacks)
              + " steps were NN's, because the prediction had no legal answer");
    }
    grid.print(terminal);
  }

  private static void addPrediction(List<Predicted> runs, TextTable grid) {
    runs.stream()
        .mapToDouble(Predicted::againstNn)
        .average()
        .ifPresent(ratio -> grid.row("against NN", Figures.change(ratio)));
    CostError.meanOf(runs.stream().map(Predicted::error))
        .ifPresent(error -> grid.row("cost error", error.explain()));
  }

  /** The run in a sentence or two. */
  public String summary(String unit) {
    return "The walk costs "
        + Figures.cost(run.cost())
        + unit
        + ", and the MST "
        + Figures.cost(mst)
        + unit
        + "."
        + (predicted == null || predicted.error == null
            ? ""
            : " The mean error of the predicted costs is " + predicted.error.explain() + ".");
  }

  public WalkFiles.Walk walk() {
    return new WalkFiles.Walk(sample, strategy.name(), run);
  }

  private String describe(Guarantee bound) {
    return directed
        ? "none on a directed graph"
        : "at most "
            + Figures.fixed(bound.algorithmFactor(), 1)
            + " x the strategy alone, and "
            + Figures.fixed(bound.optimumFactor(vertices), 1)
            + " x OPT";
  }

  private static String describe(MapDifference difference) {
    return String.format(
        Locale.ROOT,
        "%,d edges closed and %,d new; %,d vertices gone and %,d new",
        difference.closedEdges(),
        difference.newEdges(),
        difference.goneVertices(),
        difference.newVertices());
  }
}
