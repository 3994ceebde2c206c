package dev.graphscout.prediction.model;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Memo;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.parameters.Parameters;
import dev.graphscout.prediction.provider.Expectations;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.prediction.provider.WithoutCoordinates;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A trained or synthetic predictor, as one file holds it: a tree, a tour, a forecast or a policy. A
 * model knows vertices by their labels, so a graph may number them in any way. One that was trained
 * for unseen graphs knows none.
 *
 * <pre>{@code
 * Model model = Model.load(Path.of("tour.json"));
 * model.requireFit(graph);
 * Exploration run = Explorer.explore(graph, Robust.guarded(Follow.of(model)));
 * }</pre>
 *
 * <p>Following a model alone has no guarantee; a robust scheme adds one. A model is immutable and
 * thread-safe, so any number of runs can share it.
 */
public final class Model implements PredictionProvider, Expectations {
  private final Labels labels;
  private final Parameters parameters;
  private final Card card;
  private final boolean blind;
  // A model that takes over on directed graphs.
  private final @Nullable Model onArcs;
  private final Memo<Labels, Optional<Graph>> expected = new Memo<>();
  private final Function<KnownGraph, Predictor> opener;

  /** A model; one for unseen graphs has no labels. */
  @Internal
  public Model(Labels labels, Parameters parameters, Card card) {
    this(labels, parameters, card, parameters.prepare(labels), false, null);
  }

  private Model(
      Labels labels,
      Parameters parameters,
      Card card,
      Function<KnownGraph, Predictor> opener,
      boolean blind,
      @Nullable Model onArcs) {
    this.onArcs = onArcs;
    this.blind = blind;
    this.labels = labels;
    this.parameters = parameters;
    this.card = card;
    this.opener = opener;
  }

  /**
   * Reads a model file of this or an earlier release.
   *
   * @param file what {@link #save} or {@code scout train} wrote, plain or compressed with gzip
   * @return the model
   * @throws InputException if the file cannot be read, holds no model, is damaged, or has a format
   *     or a kind of model that only a newer release knows
   */
  public static Model load(Path file) {
    return ModelFile.read(file);
  }

  /**
   * Writes the model as JSON. A regular file is replaced whole or not at all, and missing folders
   * are made.
   *
   * @param file where to write; a name that ends in {@code .gz} is compressed with gzip
   * @throws InputException if the path is a folder or may not be written
   * @throws java.io.UncheckedIOException if the writing fails
   */
  public void save(Path file) {
    ModelFile.write(file, this);
  }

  /**
   * Names the kind of model.
   *
   * @return {@code "tree"}, {@code "tour"}, {@code "forecast"} or {@code "policy"}
   */
  @Override
  public String name() {
    return Keywords.of(ModelKind.of(parameters));
  }

  /**
   * Tells which kind of graph the model was trained on. It also runs on the other kind, but its
   * validation figures then count for nothing in the guarded scheme.
   *
   * @return true if its training data had a direction
   */
  public boolean isDirected() {
    return Objects.requireNonNullElse(card.data().directed(), false);
  }

  @Internal
  @Override
  public boolean suits(boolean directed) {
    return forKind(directed).isDirected() == directed;
  }

  /** The model that runs on a directed or an undirected graph: this, or one that is built in. */
  @Internal
  public Model forKind(boolean directed) {
    return directed && onArcs != null ? onArcs : this;
  }

  /** The same model, which leaves directed graphs to another. Both are for unseen graphs. */
  @Internal
  public Model withDirected(Model other) {
    return new Model(labels, parameters, card, opener, blind, other);
  }

  /** The same model with its networks and boosted trees switched off. */
  @Internal
  public Model withoutLearning() {
    Model plain = new Model(labels, parameters.withoutLearning(), card);
    return onArcs == null ? plain : plain.withDirected(onArcs.withoutLearning());
  }

  @Override
  public Predictor open(KnownGraph known) {
    return forKind(known.isDirected()).opener.apply(blind ? new WithoutCoordinates(known) : known);
  }

  /**
   * Checks that the model was made for a graph. A model of one graph needs exactly its labels, and
   * a tree needs each of its edges too. A forecast for unseen graphs needs a complete graph. Costs
   * are not compared.
   *
   * <p>A model also passes if it fits an OpenStreetMap file as earlier releases read it.
   *
   * <p>The check is optional. A model that does not fit still runs, and the searcher takes the
   * nearest frontier vertex wherever the model has no answer.
   *
   * @param graph the graph that is to be explored
   * @throws InputException if the model does not fit, naming the first difference
   */
  public void requireFit(Graph graph) {
    checkFit(graph);
  }

  /** As {@link #requireFit}, with a warning if the model fits the map only as it was once read. */
  @Internal
  public Optional<String> checkFit(Graph graph) {
    Optional<String> misfit = misfit(graph);
    if (misfit.isPresent()
        && graph
            .coordinates()
            .flatMap(points -> points.roads().earlierReading())
            .filter(earlier -> misfit(earlier).isEmpty())
            .isEmpty()) {
      throw new InputException(
          "the model does not fit the graph: "
              + misfit.get()
              + ". Train on this graph, or use --allow-drift");
    }
    return misfit.map(
        reason ->
            "the model fits this map as an earlier release read it, but closed roads and one-way"
                + " streets now count: "
                + reason
                + ". It runs as with --allow-drift; train it again to make it fit");
  }

  private Optional<String> misfit(Graph graph) {
    return labels.size() == 0
        ? parameters.misfit(labels, graph)
        : stranger(labels, graph.labels(), "the graph lacks the model's vertex ")
            .or(() -> stranger(graph.labels(), labels, "the model lacks the graph's vertex "))
            .or(() -> parameters.misfit(labels, graph));
  }

  private static Optional<String> stranger(Labels these, Labels those, String message) {
    return these.asList().stream()
        .filter(label -> those.indexOf(label) < 0)
        .findFirst()
        .map(label -> message + InputException.quote(label));
  }

  @Internal
  @Override
  public Labels expectedLabels() {
    return labels;
  }

  @Internal
  @Override
  public Optional<Graph> expectedGraph() {
    return expected.get(labels, () -> parameters.trainingCosts().map(costs -> costs.graph(labels)));
  }

  @Internal
  public Labels labels() {
    return labels;
  }

  @Internal
  public Parameters parameters() {
    return parameters;
  }

  @Internal
  public Card card() {
    return card;
  }

  /** Whether it looks at coordinates on this graph, which goes beyond the paper's model. */
  @Internal
  public boolean usesCoordinatesOf(Graph graph) {
    return !blind
        && forKind(graph.isDirected()).parameters.usesCoordinates()
        && graph.coordinates().isPresent();
  }

  Model withoutCoordinates() {
    return new Model(labels, parameters, card, opener, true, onArcs);
  }

  @Internal
  public Model withCard(Card other) {
    return new Model(labels, parameters, other, opener, blind, onArcs);
  }
}
