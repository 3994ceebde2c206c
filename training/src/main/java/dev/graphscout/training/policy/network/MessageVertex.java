package dev.graphscout.training.policy.network;

import dev.graphscout.prediction.policy.observation.Observation;
import java.util.Arrays;
import org.deeplearning4j.nn.api.Layer;
import org.deeplearning4j.nn.api.MaskState;
import org.deeplearning4j.nn.conf.graph.GraphVertex;
import org.deeplearning4j.nn.conf.inputs.InputType;
import org.deeplearning4j.nn.conf.memory.LayerMemoryReport;
import org.deeplearning4j.nn.conf.memory.MemoryReport;
import org.deeplearning4j.nn.gradient.Gradient;
import org.deeplearning4j.nn.graph.ComputationGraph;
import org.deeplearning4j.nn.graph.vertex.BaseGraphVertex;
import org.deeplearning4j.nn.workspace.LayerWorkspaceMgr;
import org.jspecify.annotations.Nullable;
import org.nd4j.common.primitives.Pair;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * One round of messages. From node states h and the observations' adjacency A it gives [h, A·h],
 * and passes errors back through Aᵀ. The last column of the adjacency is the row of each
 * observation's first node. It is written out because SameDiff's layers get this gradient wrong.
 */
final class MessageVertex extends GraphVertex {
  private static final long serialVersionUID = 1;

  @Override
  public MessageVertex clone() {
    return new MessageVertex();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MessageVertex;
  }

  @Override
  public int hashCode() {
    return 1;
  }

  @Override
  public long numParams(boolean backprop) {
    return 0;
  }

  @Override
  public int minVertexInputs() {
    return 2;
  }

  @Override
  public int maxVertexInputs() {
    return 2;
  }

  @Override
  public BaseGraphVertex instantiate(
      ComputationGraph graph,
      String name,
      int index,
      INDArray parameters,
      boolean initialise,
      DataType type) {
    return new Exchange(graph, name, index, type);
  }

  @Override
  public InputType getOutputType(int layer, InputType... inputs) {
    return InputType.feedForward(2 * inputs[0].arrayElementsPerExample());
  }

  @Override
  public MemoryReport getMemoryReport(InputType... inputs) {
    return new LayerMemoryReport.Builder(
            "messages", MessageVertex.class, inputs[0], getOutputType(0, inputs))
        .build();
  }

  private static final class Exchange extends BaseGraphVertex {
    private static final long serialVersionUID = 1;

    Exchange(ComputationGraph graph, String name, int index, DataType type) {
      super(graph, name, index, null, null, type);
    }

    @Override
    public INDArray doForward(boolean training, LayerWorkspaceMgr workspaces) {
      int rows = inputs[0].rows();
      float[] states = Tensors.columns(inputs[0]);
      float[] both = Arrays.copyOf(states, 2 * states.length);
      mix(states, 0, both, states.length, false);
      return Tensors.ofColumns(both, rows);
    }

    @Override
    public Pair<Gradient, INDArray[]> doBackward(boolean truncated, LayerWorkspaceMgr workspaces) {
      float[] errors = Tensors.columns(epsilon);
      float[] back = Arrays.copyOf(errors, errors.length / 2);
      mix(errors, back.length, back, 0, true);
      return new Pair<>(
          null,
          new INDArray[] {Tensors.ofColumns(back, inputs[0].rows()), Nd4j.zerosLike(inputs[1])});
    }

    /** Adds A, or its transpose, times one block of columns to another. */
    private void mix(float[] from, int fromOffset, float[] to, int toOffset, boolean transposed) {
      int rows = inputs[0].rows();
      int width = inputs[0].columns();
      float[] adjacency = Tensors.columns(inputs[1]);
      int[] sources = new int[adjacency.length];
      int[] targets = new int[adjacency.length];
      int links = 0;
      float[] weights = new float[adjacency.length];
      for (int at = 0; at < Observation.NODES * rows; at++) {
        if (adjacency[at] != 0) {
          int row = at % rows;
          int other = (int) adjacency[Observation.NODES * rows + row] + at / rows;
          sources[links] = fromOffset + (transposed ? row : other);
          targets[links] = toOffset + (transposed ? other : row);
          weights[links++] = adjacency[at];
        }
      }
      for (int shift = 0; shift < width * rows; shift += rows) {
        for (int link = 0; link < links; link++) {
          to[targets[link] + shift] += weights[link] * from[sources[link] + shift];
        }
      }
    }

    @Override
    public boolean hasLayer() {
      return false;
    }

    @Override
    public @Nullable Layer getLayer() {
      return null;
    }

    @Override
    public void setBackpropGradientsViewArray(@Nullable INDArray view) {}

    @Override
    public Pair<INDArray, MaskState> feedForwardMaskArrays(
        INDArray[] masks, MaskState state, int batch) {
      return new Pair<>(null, state);
    }

    @Override
    public String toString() {
      return "messages " + vertexName;
    }
  }
}
