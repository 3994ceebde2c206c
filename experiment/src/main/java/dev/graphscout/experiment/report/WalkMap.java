package dev.graphscout.experiment.report;

import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.text.Keywords;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A walk for drawing. Lines are lists of vertices, in which -1 lifts the pen.
 *
 * @param lines the edges of the graph, and then the steps of each mover
 */
public record WalkMap(String title, float[] x, float[] y, int start, Map<String, int[]> lines) {
  /** A larger map would be more than a browser can draw. */
  public static final int MOST_VERTICES = 100_000;

  /** Whether a graph has a map to draw on. */
  public static boolean fits(Graph graph) {
    return graph.coordinates().isPresent() && graph.vertexCount() <= MOST_VERTICES;
  }

  /** The map of a traced run. Each edge is drawn once for each mover that walked it. */
  public static WalkMap of(String title, Graph graph, Exploration run) {
    Map<String, IntArrayList> lines = new HashMap<>();
    Set<List<Object>> drawn = new HashSet<>();
    int at = run.vertices()[0];
    for (int step = 0; step < run.stepCount(); step++) {
      Mover mover = run.mover(step) == Mover.FALLBACK ? Mover.NN : run.mover(step);
      IntArrayList line = lines.computeIfAbsent(Keywords.of(mover), name -> new IntArrayList());
      for (int next : run.path(step)) {
        if (drawn.add(List.of(mover, Math.min(at, next), Math.max(at, next)))) {
          draw(line, at, next);
        }
        at = next;
      }
    }
    for (int u = 0; graph.edgeCount() <= 4L * graph.vertexCount() && u < graph.vertexCount(); u++) {
      for (int i = 0; i < graph.degree(u) && graph.neighbor(u, i) < u; i++) {
        draw(lines.computeIfAbsent("edges", name -> new IntArrayList()), graph.neighbor(u, i), u);
      }
    }
    Coordinates points = graph.coordinates().orElseThrow();
    return new WalkMap(
        title,
        shifted(points.x()),
        shifted(points.y()),
        run.vertices()[0],
        lines.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, line -> line.getValue().toIntArray())));
  }

  private static void draw(IntArrayList line, int from, int to) {
    if (line.isEmpty() || line.topInt() != from) {
      line.add(-1);
      line.add(from);
    }
    line.add(to);
  }

  private static float[] shifted(double[] axis) {
    double least = Arrays.stream(axis).min().orElse(0);
    float[] shifted = new float[axis.length];
    for (int v = 0; v < axis.length; v++) {
      shifted[v] = (float) (axis[v] - least);
    }
    return shifted;
  }
}
