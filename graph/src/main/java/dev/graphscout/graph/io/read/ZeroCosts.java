package dev.graphscout.graph.io.read;

import dev.graphscout.graph.collect.UnionFind;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.Figures;
import java.nio.file.Path;
import java.util.List;

/**
 * A cost of 0 is legal, but in a table it mostly stands for a failed measurement or for no edge.
 * {@code --missing none} says that it does not.
 */
public final class ZeroCosts {
  private static final String NONE = "none";

  private ZeroCosts() {}

  /** Warns of so many zeros, which {@code where} may place. */
  public static void note(Path file, ReadSettings options, long zeros, String where) {
    if (zeros > 0 && !options.isMissing(NONE)) {
      options.note(
          file,
          Figures.count(zeros)
              + (zeros == 1
                  ? " zero" + where + " is read as a cost"
                  : " zeros" + where + " are read as costs")
              + "; use --missing 0 if "
              + (zeros == 1 ? "it means" : "they mean")
              + " that there is none");
    }
  }

  /** Asks if the zeros join all vertices, so that none of the other costs matters. */
  public static void requirePriced(Path file, ReadSettings options, Graph graph) {
    UnionFind joined = new UnionFind();
    int parts = graph.vertexCount();
    boolean priced = false;
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int i = 0; i < graph.degree(u); i++) {
        priced |= graph.cost(u, i) > 0;
        parts -= graph.cost(u, i) == 0 && joined.union(u, graph.neighbor(u, i)) ? 1 : 0;
      }
    }
    if (priced && parts == 1 && !options.isMissing(NONE)) {
      throw InputException.in(
              file,
              "costs of 0 join all the vertices, which would make a walk free; say whether 0 means"
                  + " that there is no cost, or none of the values does")
          .settledBy(List.of(List.of("--missing", "0"), List.of("--missing", NONE)));
    }
  }
}
