package dev.graphscout.prediction.parameters;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Follows a run and matches the vertices that it finds with a model's, by label. */
public final class VertexMapping {
  /** A vertex that the model does not have. */
  public static final int STRANGER = -1;

  private static final int UNSEEN = -2;

  private final KnownGraph known;
  private final Labels labels;
  private final IntColumn inModel = new IntColumn(UNSEEN);
  private final int[] inRun;
  private int followed;

  public VertexMapping(KnownGraph known, Labels labels) {
    this.known = known;
    this.labels = labels;
    inRun = new int[labels.size()];
    Arrays.fill(inRun, KnownGraph.NONE);
    sight(known.start());
  }

  /**
   * Reports what is new since the last call, in the run's indices.
   *
   * @param sighted gets each vertex when it is first seen, the start excepted
   * @param explored gets each explored vertex, after its neighbours have been sighted
   */
  public void catchUp(IntConsumer sighted, IntConsumer explored) {
    while (followed < known.exploredCount()) {
      int v = known.explored(followed++);
      for (int i = 0, degree = known.degree(v); i < degree; i++) {
        int w = known.neighbor(v, i);
        if (inModel.get(w) == UNSEEN) {
          sight(w);
          sighted.accept(w);
        }
      }
      explored.accept(v);
    }
  }

  private void sight(int vertex) {
    int index = labels.indexOf(known.label(vertex));
    inModel.set(vertex, index);
    if (index >= 0) {
      inRun[index] = vertex;
    }
  }

  /** The model's index for a sighted vertex, or {@link #STRANGER}. */
  public int inModel(int vertex) {
    // An edge that opens later may show a vertex that no step did.
    if (inModel.get(vertex) == UNSEEN) {
      sight(vertex);
    }
    return inModel.get(vertex);
  }

  /** The run's index for one of the model's vertices, or {@link KnownGraph#NONE} until sighted. */
  public int inRun(int index) {
    return inRun[index];
  }
}
