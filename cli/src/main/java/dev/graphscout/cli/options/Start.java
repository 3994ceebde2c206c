package dev.graphscout.cli.options;

import dev.graphscout.cli.output.Terminal;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GreatCircle;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.training.evaluate.Instances;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a walk begins. */
public final class Start {
  private static final double FAR_METRES = 1000;

  @Option(
      names = "--start",
      paramLabel = "LABEL",
      order = 15,
      description =
          "Where runs begin: a label, or the vertex nearest to LAT,LON (default: the first"
              + " vertex).")
  @Nullable String text;

  @Mixin Terminal terminal;

  /** The index of the start, or a refusal that names the file which lacks it. */
  public int in(Path file, Graph graph) {
    try {
      return Explorer.startOf(graph.labels(), label(graph.labels(), graph.coordinates()));
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  /** The start of each instance. The files are those of the graphs, or of the samples. */
  public IntUnaryOperator in(List<Path> files, Instances instances) {
    List<Graph> graphs = instances.distinct().toList();
    int[] starts =
        IntStream.range(0, graphs.size()).map(k -> in(files.get(k), graphs.get(k))).toArray();
    return instance -> starts[instances.samples() == null ? instance : 0];
  }

  /** The label of that start, if one was asked for. */
  public @Nullable String checkedLabel(Path file, Topology topology) {
    return text == null
        ? null
        : topology.labels().get(in(file, topology.withCosts(new double[topology.edgeCount()])));
  }

  /** The start's label, if one was asked for. It is not checked for being a vertex. */
  public @Nullable String label(Labels labels, Optional<Coordinates> coordinates) {
    if (text == null || labels.indexOf(text) >= 0) {
      return text;
    }
    double[] place =
        Arrays.stream(text.split(",", -1)).map(String::strip).mapToDouble(Numbers::plain).toArray();
    if (place.length != 2 || Double.isNaN(place[0] + place[1])) {
      return text;
    }
    String start = "the start " + InputException.quote(text);
    Coordinates points =
        coordinates
            .filter(Coordinates::inDegrees)
            .orElseThrow(
                () ->
                    new InputException(
                        start
                            + " is not a vertex, and the graph has no latitudes and longitudes;"
                            + " give --start a label such as "
                            + InputException.quote(labels.get(0))));
    InputException.require(
        Coordinates.areDegrees(place[1], place[0]),
        start + " is not on the globe; give the latitude first, and then the longitude");
    IntToDoubleFunction metres =
        v -> GreatCircle.metres(place[1], place[0], points.east(v), points.north(v));
    // Ties go by the file's order, so that shuffling does not move the start.
    int nearest =
        labels.inFileOrder().asList().stream()
            .map(labels::indexOf)
            .filter(v -> !points.unplaced().get(v))
            .min(Comparator.comparingDouble(metres::applyAsDouble))
            .orElseThrow();
    double away = metres.applyAsDouble(nearest);
    String found =
        "the start is vertex "
            + InputException.quote(labels.get(nearest))
            + ", "
            + Figures.count(Math.round(away))
            + " m from "
            + text;
    if (away > FAR_METRES) {
      terminal.warn(found + "; check that the latitude comes first");
    } else {
      terminal.note(found);
    }
    return labels.get(nearest);
  }
}
